#include <cstdio>
struct Plain { int a; };
struct Padded { char a; int b; };
struct Bits { unsigned a : 8, b : 24; };
struct Real { float a; };
struct Empty {};
struct Made { Made(); };
struct Quiet { Quiet() noexcept; Quiet(const Quiet&) noexcept; Quiet& operator=(const Quiet&) noexcept; };
struct Loud { Loud(int); Loud(const Loud&); Loud& operator=(const Loud&); };
struct Dying { ~Dying(); };
struct Virtual { virtual void f(); };
struct Holder { Quiet q; };
struct Derived : Empty, Plain { int b; };
union Either { int a; char b; };
#define SHOW(T) \
  std::printf("%d%d%d%d %d%d%d %d %s\n", __has_trivial_constructor(T), __has_trivial_copy(T), __has_trivial_assign(T), __has_trivial_destructor(T), \
              __has_nothrow_constructor(T), __has_nothrow_copy(T), __has_nothrow_assign(T), __has_unique_object_representations(T), #T)
// A program may use the name of a trait that its compiler lacks.
int __is_even(int x) { return x % 2 == 0; }
int main() {
  SHOW(int); SHOW(const int); SHOW(void); SHOW(int[2]); SHOW(Plain); SHOW(Padded); SHOW(Bits); SHOW(Real); SHOW(Empty); SHOW(Made);
  SHOW(Quiet); SHOW(Loud); SHOW(Dying); SHOW(Virtual); SHOW(Holder); SHOW(Derived); SHOW(Either);
  return __is_even(3) + !__is_same_as(int, int) + !__has_trivial_destructor(Dying&);
}
