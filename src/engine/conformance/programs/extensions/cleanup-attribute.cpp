#include <cstdio>
struct Noisy { int id; ~Noisy() { std::printf("~%d ", id); } };
void note(int* value) { std::printf("%d ", *value); }
void before(void* object) { std::printf("before %d ", static_cast<Noisy*>(object)->id); }
template <class T> int run(T throws) {
  int a __attribute__((cleanup(note))) = 1, untouched = 9;
  [[gnu::cleanup(before)]] Noisy b{2};
  for (int i = 0; i < 2; ++i) {
    __attribute__((cleanup(note))) int c = 3;
    c += i;
    if (i && throws) throw untouched;
  }
  return a = 5;
}
int main() {
  run(false);
  try { run(true); } catch (int) { std::puts("caught"); }
}
