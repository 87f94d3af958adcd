#include <iostream>
#include <new>
#include <stddef.h>

int main() {
    size_t largest = size_t(-1);
    size_t count = largest / sizeof(int) + 2;
    try {
        int* samples = new int[count];
        std::cout << "got the array\n";
        delete[] samples;
    } catch (const std::bad_alloc& error) {
        std::cout << error.what() << '\n';
    }
}
