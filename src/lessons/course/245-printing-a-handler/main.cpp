#include <cstdlib>
#include <exception>
#include <iostream>

void give_up() { std::abort(); }

int main() {
    std::terminate_handler old =
        std::set_terminate(give_up);
    std::cout << "old: " << old << '\n';
    std::cout << "new: " << &give_up << '\n';
    if (old != give_up)
        std::cout << "different\n";
}
