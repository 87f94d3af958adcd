#include <cstdlib>
#include <exception>
#include <iostream>

void on_unexpected() {
    std::cout << "unexpected\n";
    throw;
}

void on_terminate() {
    std::cout << "terminate\n";
    std::abort();
}

void close_file() throw() { throw 5; }

int main() {
    std::set_unexpected(on_unexpected);
    std::set_terminate(on_terminate);
    close_file();
}
