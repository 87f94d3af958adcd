#include <iostream>

struct IoError {};
struct Timeout {};
struct Lock {
    ~Lock() { std::cout << "unlock\n"; }
};

void fetch() { throw Timeout(); }

void load() throw(IoError) {
    Lock lock;
    fetch();
}

int main() {
    try {
        load();
    } catch (const Timeout&) {
        std::cout << "timeout\n";
    }
}
