#include <iostream>
struct B { protected: static int s; int n = 1; B() = default; };
int B::s = 2;
struct D : B {
  int a(D& d) { return d.n + B::s; }
  int b(B& x) { return x.s + x.*(&D::n); }
  int c(B& x) { return x.*(&B::n); }
};
int main() { D d; std::cout << d.a(d) << d.b(d) << d.c(d); }
