#include <iostream>
#include <new>

struct Buffer {
    char* data = new char[100];
    ~Buffer() { delete[] data; }

    void resize(int size) {
        delete[] data;
        data = new char[size];
    }
};

int main() {
    Buffer buffer;
    try {
        buffer.resize(2000000000);
    } catch (const std::bad_alloc&) {
        std::cout << "too large\n";
    }
}
