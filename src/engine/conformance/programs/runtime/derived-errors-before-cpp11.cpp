// std: c++98
// The destructors of the standard exceptions are throw(), so a derived class needs none of its own.
#include <cstdio>
#include <ios>
#include <new>
#include <stdexcept>
#include <typeinfo>

struct Missing : std::out_of_range {
  Missing() : std::out_of_range("missing") {}
};

struct Broken : std::runtime_error {
  Broken() : std::runtime_error("broken") {}
};
struct Unreadable : std::ios_base::failure {
  Unreadable() : failure("unreadable") {}
};
struct Exhausted : std::bad_alloc {};
struct Miscast : std::bad_cast {};

int main() {
  try {
    throw Missing();
  } catch (const std::exception& error) {
    std::puts(error.what());
  }
}
