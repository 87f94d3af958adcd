#include <iostream>
#include <new>

const int MB = 1000 * 1000;

void open_image() {
    try {
        char* pixels = new char[1500 * MB];
        delete[] pixels;
    } catch (const std::bad_alloc&) {
        std::cout << "image too large\n";
    }
}

int main() {
    open_image();
    std::cout << "window updated\n";
}
