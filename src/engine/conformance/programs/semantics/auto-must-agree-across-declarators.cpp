#include <cstdio>
int main() {
  int i = 1; const int c = 2;
  auto a = c, *p = &i, &r = i;
  const auto &x = i, *y = &c;
  auto &u = c, *v = &c;
  auto &&m = 3, n = c;
  auto &s = c, t = c;
  std::printf("%d\n", a + *p + r + x + *y + u + *v + m + n + s + t);
}
