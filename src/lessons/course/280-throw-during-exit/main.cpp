#include <cstdlib>
#include <exception>
#include <iostream>

struct Journal {
    ~Journal() { throw "flush failed"; }
};

int calls = 0;

void give_up() {
    std::cout << "call " << ++calls << '\n';
    if (calls == 1) std::exit(2);
    std::abort();
}

int main() {
    std::set_terminate(give_up);
    static Journal journal;
    throw 28;
}
