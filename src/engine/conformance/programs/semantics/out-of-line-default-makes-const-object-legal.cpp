#include <iostream>
struct A { A(); int i; }; A::A() = default;
struct B { int i = 1; };
struct C { C() = default; int i; };
struct E {};
int main() {
  const A a;
  const B b;
  const E e;
  const C c{};
  const C d;
  std::cout << b.i << c.i;
}
