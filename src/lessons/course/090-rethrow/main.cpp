#include <iostream>

struct Error { int tries = 0; };
struct Timeout : Error {};

void fetch() {
    try {
        throw Timeout();
    } catch (Error& error) {
        ++error.tries;
        throw;
    }
}

int main() {
    try {
        fetch();
    } catch (const Timeout& error) {
        std::cout << "Timeout, tries: " << error.tries;
    } catch (const Error& error) {
        std::cout << "Error, tries: " << error.tries;
    }
    std::cout << '\n';
}
