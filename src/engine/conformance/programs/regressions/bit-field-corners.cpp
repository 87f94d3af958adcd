// A choice of bit-fields can be assigned, 32 bits of a long promote to 32, and extra width is padding.
#include <cstdio>

struct Pair { int a : 4, b : 4; unsigned long wide : 32; };
struct Padded { char before; char value : 20; };

int main(int count, char**) {
  Pair pair = {1, 2, 3};
#ifndef __clang__  // Clang 19 cannot generate code for these.
  (count == 1 ? pair.a : pair.b) = 9;
  (count == 2 ? pair.a : pair.b)++;
#endif
  std::printf("%d %d %zu\n", pair.a, pair.b, sizeof +pair.wide);
  std::printf("%zu %zu\n", sizeof(Padded), alignof(Padded));
}
