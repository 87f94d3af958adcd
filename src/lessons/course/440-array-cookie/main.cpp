#include <iostream>
#include <new>
#include <stddef.h>

struct Seat {
    int number;
    ~Seat() {}
    static void* operator new[](size_t size) {
        std::cout << size << " bytes\n";
        return ::operator new[](size);
    }
};

int main() {
    Seat* row = new Seat[3];
    delete[] row;
}
