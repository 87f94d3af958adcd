// longjmp leaves several frames, and a terminate handler, and the program goes on.
#include <csetjmp>
#include <cstdio>
#include <exception>

std::jmp_buf buffer;
void dive(int depth) { depth ? dive(depth - 1) : std::longjmp(buffer, 0); }

int main() {
  switch (setjmp(buffer)) {
    case 0: dive(3); break;
    case 1: std::puts("zero becomes one");
  }
  std::set_terminate([] { std::longjmp(buffer, 7); });
  if (setjmp(buffer) != 7) throw 1;
  try {
    throw 2;
  } catch (int value) {
    std::printf("%d\n", value);
  }
}
