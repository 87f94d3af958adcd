#include <cassert>
#include <cstddef>
template <class Type> struct Chain {
  Type front(std::size_t index) const { assert(index == 0); return Type(); }
};
int main() { return Chain<int>().front(1); }
