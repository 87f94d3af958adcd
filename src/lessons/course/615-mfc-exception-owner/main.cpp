#include <afx.h>
#include <iostream>

const int MB = 1000 * 1000;

const CMemoryException* fail() {
    try {
        delete[] new char[1500 * MB];
    } catch (const CMemoryException* error) {
        return error;
    }
    return nullptr;
}

int main() {
    const CMemoryException* first = fail();
    const CMemoryException* second = fail();
    if (first == second) std::cout << "one object\n";
    else std::cout << "two objects\n";
}
