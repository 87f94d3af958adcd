#include <iostream>

struct Error {
    virtual const char* what() const {
        return "some error\n";
    }
};
struct DiskFull : Error {
    const char* what() const override {
        return "disk full\n";
    }
};

int main() {
    try {
        throw DiskFull();
    } catch (Error copy) {
        std::cout << copy.what();
    }
    try {
        throw DiskFull();
    } catch (const Error& original) {
        std::cout << original.what();
    }
}
