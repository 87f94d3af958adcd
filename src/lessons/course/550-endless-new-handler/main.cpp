#include <iostream>
#include <new>

const int MB = 1000 * 1000;
char* cache = new char[300 * MB];

void drop_cache() {
    delete[] cache;
    cache = nullptr;
}

int main() {
    std::set_new_handler(drop_cache);
    try {
        char* video = new char[1500 * MB];
        delete[] video;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
}
