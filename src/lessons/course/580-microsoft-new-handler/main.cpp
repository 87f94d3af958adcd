#include <iostream>
#include <new>
#include <new.h>

const int MB = 1000 * 1000;

int refuse(size_t size) {
    std::cout << "asked for " << size / MB << " MB\n";
    return 0;
}

int main() {
    _set_new_handler(refuse);
    try {
        char* video = new char[1500 * MB];
        if (!video) std::cout << "null\n";
        delete[] video;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
    return 0;
}
