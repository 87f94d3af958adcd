#include <iostream>

struct IoError {};
struct NotFound : IoError {};
struct BadSyntax {};

void load() throw(IoError, BadSyntax) {
    throw NotFound();
}

int main() {
    try {
        load();
    } catch (const NotFound&) {
        std::cout << "not found\n";
    } catch (const IoError&) {
        std::cout << "I/O error\n";
    }
}
