#include <afx.h>
#include <iostream>

void allocate() { delete[] new char[1500000000]; }
void parse() { throw 42; }

void guarded(void (*job)()) {
    TRY {
        job();
    } CATCH_ALL(error) {
        std::cout << "CATCH_ALL\n";
    } END_CATCH_ALL
}

int main() {
    try {
        guarded(allocate);
        guarded(parse);
    } catch (int) {
        std::cout << "an int got past\n";
    }
}
