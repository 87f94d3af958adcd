#include <cstdio>
#include <new>
#include <stdlib.h>

void* operator new(size_t size) {
    for (;;) {
        void* block = malloc(size ? size : 1);
        if (block) return block;
        std::puts("failed");
        auto handler = std::get_new_handler();
        if (!handler) throw std::bad_alloc();
        handler();
    }
}
void operator delete(void* p) noexcept { free(p); }

void step_aside() {
    std::puts("handler");
    std::set_new_handler(nullptr);
}

int main() {
    std::set_new_handler(step_aside);
    try {
        delete[] new char[1500000000];
    } catch (const std::bad_alloc&) {
        std::puts("bad_alloc");
    }
}
