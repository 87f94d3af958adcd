#include <cstdlib>
#include <exception>
#include <iostream>

struct Journal {
    ~Journal() { std::cout << "closing journal\n"; }
};

void give_up() {
    std::cout << "giving up\n";
    std::cout << "last words";
    std::abort();
}

int main() {
    std::set_terminate(give_up);
    static Journal journal;
    throw 28;
}
