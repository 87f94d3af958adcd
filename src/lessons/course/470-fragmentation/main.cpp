#include <iostream>
#include <new>

const int MB = 1000 * 1000;

int main() {
    char* intro = new char[300 * MB];
    char* song = new char[300 * MB];
    char* outro = new char[300 * MB];
    delete[] intro;
    delete[] outro;
    try {
        char* film = new char[500 * MB];
        std::cout << (film ? "got the film" : "null");
        delete[] film;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
    delete[] song;
}
