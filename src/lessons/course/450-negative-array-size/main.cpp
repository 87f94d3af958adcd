#include <iostream>
#include <new>

int main() {
    try {
        int* spare = new (std::nothrow) int[-1];
        if (!spare) std::cout << "null\n";

        int* scores = new int[-1];
        std::cout << "got scores\n";
        delete[] scores;
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
}
