#include <cstdio>
asm("");
int counter asm("renamed_counter") = 1;
int twice(int) __asm__("renamed_twice") __attribute__((noinline));
int twice(int x) { return 2 * x; }
template <class T> T hidden(T value) {
  T copy;
  asm("" : "=r"(copy) : "0"(value));
  return copy;
}
int main() {
  int x = 3;
  asm("");
  __asm__ __volatile__("" ::: "memory");
  asm volatile("" : "+r"(x) : [in] "r"(counter++), "m"(x) : "memory", "cc");
  if (x) asm volatile("" : : "g"(&x));
  std::printf("%d %d %d\n", x, counter, twice(hidden(21)));
}
