#include <exception>
#include <iostream>

struct Failure {
    ~Failure() { std::cout << "~Failure\n"; }
};

int main() {
    std::exception_ptr saved;
    try {
        throw Failure();
    } catch (...) {
        saved = std::current_exception();
    }
    std::cout << "batch done\n";
    try {
        std::rethrow_exception(saved);
    } catch (const Failure&) {
        std::cout << "reported\n";
    }
    std::cout << "leaving\n";
}
