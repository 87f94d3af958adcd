// Whether parentheses stop a local from being moved into the exception object.
#include <cstdio>
struct Error {
  Error() {}
  Error(const Error&) { std::puts("copy"); }
  Error(Error&&) { std::puts("move"); }
};
int main() {
  try { Error error; throw error; } catch (Error&) {}
  try { Error error; throw (error); } catch (Error&) {}
}
