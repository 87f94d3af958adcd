#include <afx.h>
#include <iostream>
#include <new>

void standard_handler() {
    std::cout << "standard handler\n";
    throw std::bad_alloc();
}

int mfc_handler(size_t) {
    std::cout << "MFC handler\n";
    throw std::bad_alloc();
}

int main() {
    AfxSetNewHandler(mfc_handler);
    std::set_new_handler(standard_handler);
    try {
        delete[] new char[1500000000];
    } catch (const std::bad_alloc&) {
        std::cout << "bad_alloc\n";
    }
}
