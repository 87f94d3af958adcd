#include <iostream>
#include <new>
#include <stdlib.h>

const int SIZE = 1500 * 1000 * 1000;

void quit() {
    std::cout << "fatal\n";
    exit(3);
}

int main() {
    std::set_new_handler(quit);

    std::new_handler old = std::set_new_handler(0);
    char* preview = new (std::nothrow) char[SIZE];
    std::set_new_handler(old);
    if (!preview) std::cout << "no preview\n";

    char* index = new (std::nothrow) char[SIZE];
    if (!index) std::cout << "no index\n";
}
