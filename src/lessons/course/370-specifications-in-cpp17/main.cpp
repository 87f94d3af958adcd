#include <iostream>

struct IoError {};

void load() throw(IoError) {
    throw IoError();
}

int main() {
    try {
        load();
    } catch (const IoError&) {
        std::cout << "I/O error\n";
    }
}
