#include <cstdlib>
#include <iostream>
#include <new>

const int MB = 1000 * 1000;

struct Document {
    ~Document() { std::cout << "document saved\n"; }
};

void quit() {
    std::cout << "out of memory\n";
    std::exit(3);
}

int main() {
    std::set_new_handler(quit);
    try {
        Document document;
        char* video = new char[1500 * MB];
        delete[] video;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
}
