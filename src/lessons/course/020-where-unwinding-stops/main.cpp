#include <iostream>

struct File {
    const char* name;
    File(const char* name) : name(name) {}
    ~File() {
        std::cout << "closing " << name << '\n';
    }
};

void decode() { throw 404; }

int main() {
    File log("log");
    try {
        File photo("photo");
        decode();
        File thumbnail("thumbnail");
    } catch (int) {
        std::cout << "failed\n";
    }
    std::cout << "carrying on\n";
}
