#include <iostream>

struct File {
    const char* name;
    File(const char* name) : name(name) {}
    ~File() {
        std::cout << "closing " << name << '\n';
    }
};

int main() {
    static File journal("journal");
    File draft("draft");
    std::cout << "saving\n";
    throw 28;
}
