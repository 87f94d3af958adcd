#include <iostream>
#include <new>

#ifdef _AFXDLL
#include <afx.h>
#define new DEBUG_NEW
#endif

const int MB = 1000 * 1000;

int main() {
    char* pixels = new (std::nothrow) char[1500 * MB];
    if (!pixels) std::cout << "null\n";
    delete[] pixels;
}
