#include <iostream>
#include <new>

int main() {
    std::new_handler first = std::set_new_handler(0);
    if (!first) {
        std::cout << "no handler\n";
        return 0;
    }
    try {
        first();
        std::cout << "it returned\n";
    } catch (const std::bad_alloc&) {
        std::cout << "it threw bad_alloc\n";
    }
}
