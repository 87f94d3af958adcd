// std: c++98
// A handler installed during unwinding comes too late for this exception.
#include <cstdio>
#include <exception>

void first() { throw 1; }
void second() { throw 2; }

struct Swapper {
  ~Swapper() { std::set_unexpected(second); }
};

void run() throw(int) {
  Swapper swapper;
  throw 'c';
}

int main() {
  std::set_unexpected(first);
  try {
    run();
  } catch (int which) {
    std::printf("%d\n", which);
  }
  try {
    std::unexpected();
  } catch (int which) {
    std::printf("%d\n", which);
  }
}
