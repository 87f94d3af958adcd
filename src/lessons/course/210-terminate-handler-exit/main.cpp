#include <cstdlib>
#include <exception>
#include <iostream>

struct File {
    const char* name;
    File(const char* name) : name(name) {}
    ~File() {
        std::cout << "closing " << name << '\n';
    }
};

void give_up() {
    std::cout << "giving up\n";
    std::exit(2);
}

int main() {
    std::set_terminate(give_up);
    static File journal("journal");
    File draft("draft");
    throw 28;
}
