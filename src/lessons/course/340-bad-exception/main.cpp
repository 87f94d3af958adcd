#include <exception>
#include <iostream>

struct IoError {};
struct Timeout {};

void pass_on() { throw; }

void load() throw(IoError, std::bad_exception) {
    throw Timeout();
}

int main() {
    std::set_unexpected(pass_on);
    try {
        load();
    } catch (const Timeout&) {
        std::cout << "timeout\n";
    } catch (const std::bad_exception&) {
        std::cout << "bad_exception\n";
    }
}
