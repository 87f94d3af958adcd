#include <iostream>
#include <new>
#include <stdlib.h>

const int MB = 1000 * 1000;

int main() {
    void* raw = malloc(1500 * MB);
    if (!raw) std::cout << "malloc: null\n";
    free(raw);
    try {
        char* video = new char[1500 * MB];
        if (!video) std::cout << "new: null\n";
        delete[] video;
    } catch (const std::bad_alloc&) {
        std::cout << "new: bad_alloc\n";
    }
    return 0;
}
