#include <exception>
#include <iostream>

void shrug() {
    std::cout << "never mind\n";
}

void save() { throw 28; }

int main() {
    std::set_terminate(shrug);
    save();
    std::cout << "saved\n";
}
