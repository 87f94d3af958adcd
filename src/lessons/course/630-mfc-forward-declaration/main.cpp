#include <iostream>
#include <new>

class CMemoryException;

int main() {
    try {
        delete[] new char[1500000000];
    } catch (const std::bad_alloc&) {
        std::cout << "standard failure\n";
    } catch (const CMemoryException*) {
        std::cout << "MFC failure\n";
    }
}
