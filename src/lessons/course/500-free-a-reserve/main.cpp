#include <iostream>
#include <new>

const int MB = 1000 * 1000;
char* reserve = new char[400 * MB];

void release_reserve() {
    std::cout << "releasing the reserve\n";
    delete[] reserve;
    std::set_new_handler(0);
}

int main() {
    std::set_new_handler(release_reserve);
    char* image = new char[500 * MB];
    try {
        char* copy = new char[300 * MB];
        std::cout << "got the copy\n";
        delete[] copy;
    } catch (const std::bad_alloc&) {
        std::cout << "out of memory\n";
    }
    delete[] image;
}
