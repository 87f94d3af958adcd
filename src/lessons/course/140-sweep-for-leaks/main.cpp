#include <iostream>
#include <new>

struct Image {
    char* pixels;
    char* mask;
    Image(int size)
        : pixels(new char[size]),
          mask(new char[size]) {}
    ~Image() {
        std::cout << "~Image\n";
        delete[] mask;
        delete[] pixels;
    }
};

int main() {
    try {
        Image photo(4096);
    } catch (const std::bad_alloc&) {
        std::cout << "no image\n";
    }
}
