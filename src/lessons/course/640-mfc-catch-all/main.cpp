#include <iostream>

struct BadSize {};

void load(int size) {
    try {
        if (size < 0) throw BadSize();
        delete[] new char[size];
    } catch (...) {
        std::cout << "out of memory\n";
    }
}

int main() {
    try {
        load(1500000000);
        load(-1);
    } catch (const BadSize&) {
        std::cout << "bad size\n";
    }
}
