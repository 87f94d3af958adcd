#include <cstdio>
#define HERE std::puts(__PRETTY_FUNCTION__)
namespace { struct Hidden { static void f() { HERE; } }; }
template <class T> struct Box {
  Box() { HERE; }
  ~Box() { HERE; }
  void look() const& { HERE; }
};
template <int I, bool B> void values() { HERE; }
template <class T> void one(const T&) { HERE; }
struct S {
  virtual const char* name(unsigned long, char* const*) const { HERE; return ""; }
  operator int() { HERE; return 0; }
};
void indirect(void (*)(int), int (&)[3]) { HERE; }
int main() {
  HERE;
  Hidden::f();
  Box<int>().look();
  values<-1, true>();
  one('c');
  S s;
  s.name(int(s), nullptr);
  int three[3];
  indirect(nullptr, three);
  [](int) { HERE; }(1);
}
