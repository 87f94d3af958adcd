#include <iostream>
#include <new>

const int MB = 1000 * 1000;
char* reserve = new char[800 * MB];

struct SaveAndQuit : std::bad_alloc {};

void on_low_memory() {
    delete[] reserve;
    reserve = nullptr;
    throw SaveAndQuit();
}

int main() {
    std::set_new_handler(on_low_memory);
    try {
        char* filter = new char[500 * MB];
        std::cout << "filtered\n";
        delete[] filter;
    } catch (const SaveAndQuit&) {
        char* backup = new char[300 * MB];
        std::cout << "work saved\n";
        delete[] backup;
    }
}
