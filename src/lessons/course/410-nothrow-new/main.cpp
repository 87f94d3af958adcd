#include <iostream>
#include <new>

const int MB = 1000 * 1000;

struct Video {
    char* frames;
    Video() : frames(new char[1500 * MB]) {}
};

int main() {
    try {
        char* buffer =
            new (std::nothrow) char[1500 * MB];
        if (!buffer) std::cout << "no buffer\n";

        Video* video = new (std::nothrow) Video;
        if (!video) std::cout << "no video\n";
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
}
