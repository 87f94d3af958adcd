// exception_ptr, nested exceptions, type_index and demangling.
#include <cxxabi.h>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <stdexcept>
#include <typeindex>
using namespace std;

struct Noisy {
  ~Noisy() { cout << "~Noisy\n"; }
};

void describe(const exception& error) {
  int status;
  char* name = abi::__cxa_demangle(typeid(error).name(), nullptr, nullptr, &status);
  cout << name << ": " << error.what() << '\n';
  free(name);
  try {
    rethrow_if_nested(error);
  } catch (const exception& cause) {
    describe(cause);
  }
}

int main() {
  exception_ptr kept;
  try {
    throw Noisy();
  } catch (...) {
    kept = current_exception();
    cout << abi::__cxa_current_exception_type()->name() << (kept == current_exception()) << '\n';
  }
  cout << "still alive\n";
  kept = nullptr;
  try {
    try {
      rethrow_exception(make_exception_ptr(out_of_range("inner")));
    } catch (...) {
      throw_with_nested(runtime_error("outer"));
    }
  } catch (const exception& error) {
    describe(error);
  }
  cout << (type_index(typeid(int)) == typeid(const int)) << !kept << '\n';
}
