#include <iostream>
int trace(int v) { std::cout << v; return v; }
extern int b, c;
int a = trace(b + c + 1);
int b = 2;
int c = trace(4);
struct S { static inline int s = trace(5); int m = trace(6); S() {} S(int) : m(7) {} };
int again(int n) {
  static int first = trace(n);
  if (n > 8) { static int deep = again(n - 1) + 1; return deep; }
  return first;
}
namespace { S global; }
int main() {
  std::cout << '|';
  S x(0), y = x, z;
  std::cout << again(9) << again(1);
  for (int i = 0; i < 3; ++i) { static int k = i; int fresh = 0; std::cout << k++ << fresh++; }
  std::cout << a << '\n';
}
