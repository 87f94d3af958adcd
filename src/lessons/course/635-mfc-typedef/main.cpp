#include <iostream>
#include <new>

#ifdef _AFXDLL
#include <afx.h>
typedef const CMemoryException* NoMemory;
#else
typedef const std::bad_alloc& NoMemory;
#endif

int main() {
    try {
        char* pixels = new char[1500000000];
        delete[] pixels;
    } catch (NoMemory) {
        std::cout << "image too large\n";
    }
}
