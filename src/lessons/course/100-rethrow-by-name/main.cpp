#include <iostream>

struct Error {};
struct Timeout : Error {};

void fetch() {
    try {
        throw Timeout();
    } catch (const Error& error) {
        throw error;
    }
}

int main() {
    try {
        fetch();
    } catch (const Timeout&) {
        std::cout << "try again\n";
    } catch (const Error&) {
        std::cout << "give up\n";
    }
}
