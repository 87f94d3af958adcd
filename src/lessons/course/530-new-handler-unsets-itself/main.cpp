#include <iostream>
#include <new>

const int MB = 1000 * 1000;

void warn() {
    std::cout << "low on memory\n";
    std::set_new_handler(nullptr);
}

void load(const char* what) {
    try {
        delete[] new char[1500 * MB];
    } catch (const std::bad_alloc&) {
        std::cout << "no " << what << '\n';
    }
}

int main() {
    std::set_new_handler(warn);
    load("video");
    load("audio");
}
