#include <iostream>
#include <new>

const int MB = 1000 * 1000;

struct Quit {};

void on_low_memory() { throw Quit(); }

int main() {
    std::set_new_handler(on_low_memory);
    try {
        char* video = new char[1500 * MB];
        delete[] video;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    } catch (const Quit&) {
        std::cout << "quitting\n";
    }
}
