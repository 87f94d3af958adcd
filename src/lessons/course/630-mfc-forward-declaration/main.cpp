#include <iostream>
#include <new>

#ifdef _AFXDLL
#include <afx.h>
#else
class CMemoryException;
#endif

int main() {
    try {
        delete[] new char[1500000000];
    } catch (const std::bad_alloc&) {
        std::cout << "standard failure\n";
    } catch (const CMemoryException*) {
        std::cout << "MFC failure\n";
    }
}
