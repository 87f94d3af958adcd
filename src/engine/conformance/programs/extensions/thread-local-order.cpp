// Global thread_local objects start together when one is first used, and all die before the statics.
#include <cstdio>
struct Noisy {
  int id;
  Noisy(int id) : id(id) { std::printf("+%d\n", id); }
  ~Noisy() { std::printf("-%d\n", id); }
};
thread_local Noisy first(1);
thread_local int constant = 7;
Noisy global(2);
thread_local Noisy second(first.id + 2);
void use() {
  thread_local Noisy local(4);
  static Noisy lasting(5);
}
int main() {
  std::printf("main %d\n", constant);
  second.id += 10 * first.id;
  use();
  use();
}
