#include <exception>
#include <iostream>

struct IoError {};
struct Timeout {};

void translate() {
    std::cout << "translating\n";
    throw IoError();
}

void load() throw(IoError) { throw Timeout(); }

int main() {
    std::set_unexpected(translate);
    try {
        load();
    } catch (const Timeout&) {
        std::cout << "timeout\n";
    } catch (const IoError&) {
        std::cout << "I/O error\n";
    }
}
