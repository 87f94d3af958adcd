#include <iostream>
#include <new>

const int MB = 1000 * 1000;

int main() {
    char* pixels = new (std::nothrow) char[1500 * MB];
    if (!pixels) std::cout << "null\n";
    delete[] pixels;
}
