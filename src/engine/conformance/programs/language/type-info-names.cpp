#include <cstdio>
#include <functional>
#include <list>
#include <map>
#include <ostream>
#include <stdexcept>
#include <string>
#include <typeinfo>
#include <vector>
#define SHOW(...) std::puts(typeid(__VA_ARGS__).name())
namespace outer { namespace inner { struct Deep {}; } enum class Colour { red, green }; }
namespace { struct Hidden {}; }
template <class... T> struct Pack {};
template <int I, bool B, char C, unsigned long U> struct Values {};
template <outer::Colour> struct Painted {};
template <int*> struct Pointing {};
template <class T> struct Box { struct Lid {}; };
template <template <class> class T> struct Holder {};
int global;
struct S {
  S() { struct Local {}; SHOW(Local); }
  void method(const char*, int&) const { struct Local {}; SHOW(Local); }
};
int main() {
  SHOW(unsigned long); SHOW(const char* const*); SHOW(int[2][3]); SHOW(int (*)[3]); SHOW(nullptr);
  SHOW(int* (*)(int&&, ...)); SHOW(void (*)() noexcept); SHOW(void (S::*)(S*) const); SHOW(int S::*);
  SHOW(outer::inner::Deep); SHOW(outer::Colour); SHOW(Hidden); SHOW(Box<int>::Lid); SHOW(Holder<Box>);
  SHOW(Pack<>); SHOW(Pack<int, Pack<char>>); SHOW(Pack<outer::inner::Deep, outer::Colour, outer::inner::Deep*>);
  SHOW(Values<-1, true, 'a', 3>); SHOW(Painted<outer::Colour::green>); SHOW(Pointing<&global>);
  SHOW(std::string); SHOW(std::vector<std::string>); SHOW(std::list<int>); SHOW(std::map<int, char>);
  SHOW(std::out_of_range); SHOW(std::bad_function_call); SHOW(std::pair<int, int>); SHOW(std::ostream);
  struct Local {};
  SHOW(Local);
  { struct Local {}; SHOW(Local); }
  auto first = [] {};
  auto second = [](int) {};
  SHOW(first); SHOW(second);
  int i = 0;
  S().method("", i);
}
