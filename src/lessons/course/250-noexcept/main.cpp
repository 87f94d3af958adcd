#include <iostream>
#include <stdexcept>

void write_block() {
    throw std::runtime_error("disk full");
}

void save() noexcept {
    write_block();
}

int main() {
    try {
        save();
        std::cout << "saved\n";
    } catch (...) {
        std::cout << "caught\n";
    }
}
