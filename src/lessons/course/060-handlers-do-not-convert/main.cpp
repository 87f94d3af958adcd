#include <iostream>
#include <string>

void print_page() { throw "jammed"; }

int main() {
    try {
        print_page();
    } catch (std::string) {
        std::cout << "a string\n";
    } catch (bool) {
        std::cout << "a bool\n";
    } catch (char*) {
        std::cout << "a pointer\n";
    } catch (...) {
        std::cout << "something else\n";
    }
}
