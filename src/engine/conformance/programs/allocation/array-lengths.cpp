// Which lengths new[] refuses by itself, and what it asks the allocation function for.
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <new>
void* operator new[](std::size_t size) {
  std::printf("asks %zx, ", size);
  if (size > 1000) throw std::bad_alloc();
  return std::malloc(size);
}
void operator delete[](void* block) noexcept { std::printf("gives back, "); std::free(block); }
struct Byte { ~Byte() {} };
struct Wide { long words[4]; ~Wide() {} };
struct Own { ~Own() {} static void* operator new[](std::size_t size) { return ::operator new[](size); } };
struct Made { int n; Made(int = 0) {} };
template <class F> void attempt(F make) {
  try { make(); std::puts("made"); }
  catch (std::bad_array_new_length&) { std::puts("bad length"); }
  catch (std::bad_alloc&) { std::puts("bad_alloc"); }
}
template <class T, class N> void one(N n) { attempt([n] { delete[] new T[n]; }); }
template <class T> void all() {
  one<T>(-1); one<T>(-100L); one<T>(1UL << 62); one<T>((1UL << 63) - 1); one<T>(1UL << 63);
  std::puts("");
}
int main() {
  all<char>(); all<int>(); all<Byte>(); all<Wide>(); all<Wide[2]>(); all<char[1]>(); all<Own>();
  for (int n : {-1, 2}) {
    attempt([n] { delete[] new (std::nothrow) int[n]; });
    attempt([n] { delete[] new (std::nothrow) Wide[n]; });
  }
  for (int n : {1, -1}) {
    attempt([n] { delete[] new int[n]{1, 2}; });
    attempt([n] { delete[] new char[n]{1, 2}; });
    attempt([n] { delete[] new Made[n]{1, 2}; });
    attempt([n] { delete[] new Wide[n]{{}, {}}; });
  }
}
