// The ABI's array helpers destroy what was built when a constructor throws.
#include <cstdio>
#include <cxxabi.h>

int built;
void construct(void* element) {
  if (++built == 5) throw built;
  *static_cast<int*>(element) = built;
}
void destroy(void* element) { std::printf("~%d\n", *static_cast<int*>(element)); }

int main() {
  abi::__cxa_vec_delete(abi::__cxa_vec_new(2, sizeof(int), 8, construct, destroy), sizeof(int), 8, destroy);
  try {
    abi::__cxa_vec_new(3, sizeof(int), 8, construct, destroy);
  } catch (int) {
    std::puts("caught");
  }
}
