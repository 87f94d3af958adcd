#include <iostream>

struct File {
    ~File() { std::cout << "close\n"; }
};
struct Lock {
    ~Lock() { std::cout << "unlock\n"; }
};

void write_block() {
    File file;
    throw 28;
}

void save() noexcept {
    Lock lock;
    write_block();
}

int main() {
    save();
}
