// libc++abi calls the handler that was installed at the throw, and libstdc++ the latest one.
#include <cstdio>
#include <cstdlib>
#include <exception>

int main() {
  std::set_terminate([] { std::exit(std::puts("first") < 0); });
  try {
    throw 1;
  } catch (int) {
    std::set_terminate([] { std::exit(std::puts("second") < 0); });
    std::terminate();
  }
}
