#include <iostream>

struct Timeout {};
struct DiskFull {};

struct File {
    ~File() { throw DiskFull(); }
};

void download() {
    File file;
    throw Timeout();
}

int main() {
    try {
        download();
    } catch (const Timeout&) {
        std::cout << "timeout\n";
    } catch (const DiskFull&) {
        std::cout << "disk full\n";
    }
}
