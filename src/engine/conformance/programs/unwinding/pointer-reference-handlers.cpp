// Whether a change through a reference to a caught pointer reaches the exception object.
#include <cstdio>
struct Base { int id; };
struct Other { int n; };
struct Derived : Other, Base {};
Derived first, second;
int one, two;
template <class Caught, class Thrown> void attempt(Thrown before, Caught after) {
  try {
    try { throw before; } catch (Caught& pointer) { pointer = after; throw; }
  } catch (Thrown pointer) { std::puts(pointer == before ? "unchanged" : "changed"); }
}
int main() {
  attempt<int*>(&one, &two);
  attempt<Derived*>(&first, &second);
  attempt<Base*>(&first, &second);
  attempt<const int*>(&one, &two);
  attempt<int>(1, 2);
  try { throw &first; } catch (Derived* const& outer) {
    try { throw; } catch (Base* const& inner) { std::printf("%d %d\n", outer == &first, inner == &first); }
  }
}
