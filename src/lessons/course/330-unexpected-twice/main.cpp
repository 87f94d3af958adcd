#include <exception>
#include <iostream>

struct IoError {};
struct BadSyntax {};

void translate() {
    std::cout << "translating\n";
    throw IoError();
}

void parse() throw(BadSyntax) {
    throw 42;
}

int main() {
    std::set_unexpected(translate);
    try {
        parse();
    } catch (...) {
        std::cout << "caught\n";
    }
}
