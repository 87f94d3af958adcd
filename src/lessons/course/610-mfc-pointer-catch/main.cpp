#include <afx.h>
#include <iostream>

const int MB = 1000 * 1000;

int main() {
    try {
        char* pixels = new char[1500 * MB];
        delete[] pixels;
    } catch (CMemoryException&) {
        std::cout << "by reference\n";
    } catch (CMemoryException* error) {
        std::cout << "by pointer\n";
        error->Delete();
    }
}
