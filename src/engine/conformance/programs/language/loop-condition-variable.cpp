// Whether a for loop's condition variable outlives the increment.
#include <cstdio>
struct Count {
  int n;
  Count(int n) : n(n) {}
  ~Count() { std::printf("~%d ", n); }
  operator bool() const { return n != 0; }
};
int main() {
  int left = 2;
  for (; Count count = left; std::printf("next%d ", --left))
    if (left == 2) continue;
  std::puts("");
}
