// An implicit destructor allows what its parts' destructors do, and implicit assignments copy what was never set.
// std: c++98
// findings: none
#include <cstdio>

struct Base { virtual ~Base() throw(int, char) {} };
struct Part { ~Part() throw(int) { throw 4; } };
struct Whole : Base { Part part; };

union Number { int small; double large; };
struct Flags {
  int unset : 3;
  struct Tag { Tag& operator=(const Tag&) { return *this; } } tag;
};

int main() {
  try {
    Whole whole;
  } catch (int value) {
    std::printf("%d\n", value);
  }
  Number first, second;
  first.small = 5;
#ifdef __clang__  // Clang 19 gives this function an empty body.
  second = first;
#else
  (second.*static_cast<Number& (Number::*)(const Number&)>(&Number::operator=))(first);
#endif
  Flags from, to;
  to = from;
  std::printf("%d\n", second.small);
}
