#include <cstdio>
#include <cstdlib>
#include <cxxabi.h>
#include <typeinfo>
template <class T> struct Failure {};
void describe() {
  char* name = abi::__cxa_demangle(abi::__cxa_current_exception_type()->name(), nullptr, nullptr, nullptr);
  std::puts(name);
  std::free(name);
}
int main() {
  try {
    try { throw Failure<int>(); } catch (...) { abi::__cxa_rethrow(); }
  } catch (...) { describe(); }
  try { abi::__cxa_bad_cast(); } catch (...) { describe(); }
  try { abi::__cxa_bad_typeid(); } catch (...) { describe(); }
  return abi::__cxa_current_exception_type() != nullptr;
}
