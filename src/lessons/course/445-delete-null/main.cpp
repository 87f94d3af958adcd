#include <iostream>
#include <stddef.h>

struct Seat {
    ~Seat() { std::cout << "~Seat\n"; }
    static void* operator new[](size_t) throw() {
        return 0;
    }
    static void operator delete[](void*) {
        std::cout << "operator delete[]\n";
    }
};

int main() {
    Seat* row = new Seat[3];
    delete[] row;
    std::cout << "done\n";
}
