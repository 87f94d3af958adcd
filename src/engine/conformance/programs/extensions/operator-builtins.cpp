#include <cstdio>
#include <cstdlib>
#include <new>
void* operator new(std::size_t size) { return std::printf("new %zu\n", size), std::malloc(size); }
void operator delete(void* block) noexcept { std::puts("delete"), std::free(block); }
int main() { __builtin_operator_delete(__builtin_operator_new(24)); }
