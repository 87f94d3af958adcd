#include <iostream>

void flush() { throw "flush failed"; }

struct File {
    ~File() {
        flush();
        std::cout << "handle released\n";
    }
};

int main() {
    try {
        File file;
    } catch (const char* why) {
        std::cout << "caught: " << why << '\n';
    }
}
