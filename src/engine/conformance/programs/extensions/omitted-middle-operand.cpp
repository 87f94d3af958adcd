#include <cstdio>
int calls;
int next(int value) { ++calls; return value; }
struct Maybe { int value; explicit operator bool() const { return value; } };
template <class T> constexpr T either(T a, T b) { return a ?: b; }
static_assert(either(0, 2) == 2 && (3 ?: 4) == 3, "");
#if (0, 1)
int main() {
  int a = 0, b = 5;
  (a ?: b) = 7;
  (b ?: a)++;
  const char* none = nullptr;
  int first = next(4) ?: next(9), second = next(0) ?: next(9);
  Maybe kept = Maybe{1} ?: Maybe{2}, other = Maybe{0} ?: Maybe{2};
  std::printf("%d %d %s %d %d %d %g %d %d\n", a, b, none ?: "none", first, second, calls, a ?: 1.5, kept.value, other.value);
}
#endif
