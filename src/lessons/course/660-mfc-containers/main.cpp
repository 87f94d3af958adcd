#include <iostream>
#include <new>
#include <vector>

const int MB = 1000 * 1000;

int main() {
    try {
        std::vector<char> pixels(1500 * MB);
        std::cout << "size " << pixels.size() << '\n';
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    } catch (...) {
        std::cout << "something else\n";
    }
}
