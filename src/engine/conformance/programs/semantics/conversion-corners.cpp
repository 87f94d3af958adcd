#include <cstdio>
#include <initializer_list>
struct I { operator int() const { return 3; } };
struct Ptr { int a[2] = {4, 5}; operator int*() { return a; } };
struct Ref { int v = 1; operator int&() { return v; } };
struct Any { template <class T> operator T() const { return T(2); } };
int id(int x) { return x; }
struct Fun { typedef int (*P)(int); operator P() const { return id; } };
struct Ex { explicit operator bool() const { return true; } explicit operator long() const { return 8; } };
struct B { B() {} B(const B&) { std::puts("copy B"); } }; struct D : B {}; struct DD : D {};
struct ToD { operator D() { return D(); } };
int f(B*) { return 1; } int f(D*) { return 2; } int f(void*) { return 3; } int f(bool) { return 4; }
int g(int) { return 1; } int g(double) { return 2; } int g(...) { return 3; }
int r(int&) { return 1; } int r(const int&) { return 2; } int r(int&&) { return 3; }
struct Q { int m() & { return 1; } int m() && { return 2; } int m() const& { return 3; } };
struct L { L(int, int) { std::puts("ints"); } L(std::initializer_list<double>) { std::puts("list"); } L() { std::puts("default"); } L(const char*) { std::puts("text"); } };
struct Agg { int a[2]; struct { char c[4]; int d; } in; const int& r; };
enum E { e0, e1 }; E operator|(E a, E b) { return E(int(a) + int(b) + 0); } E& operator++(E& e) { return e = E(e + 1); }
enum Small : char { s }; int h(char) { return 1; } int h(int) { return 2; }
int q(const int* const*) { return 1; }
struct Bits { unsigned a : 3; int b : 4; bool c : 1; };
int main() {
  I i; Ptr p; Ref ref; Ex ex; DD dd; int x = 0; const int cx = 0;
  ++ref; ref += 2;
  switch (i) { case 3: std::puts("three"); }
  double d = Any(); char c = Any();
  std::printf("%d %d %d %d %d %g %d %d\n", i + 1, -i * i, p[1] + *p + *(p + 1), ref.v, Fun()(6), d, c, i < 4.5);
  std::printf("%d %ld %d\n", ex && !!ex, static_cast<long>(ex), i.operator int());
  const B& b = ToD(); (void)b; B b2 = dd;
  std::printf("%d %d %d %d %d %d %d\n", f(&dd), f(&x), f(1), g('a'), g(1.f), g(i), g(&x));
  Q qq; const Q cq{};
  std::printf("%d %d %d %d %d %d %d\n", r(x), r(cx), r(1), r(1.5), qq.m(), Q().m(), cq.m());
  L l1(1, 2), l2{1, 2}, l3{}, l4{"a"}, l5({}), l6 = {{1, 2}};
  Agg a = {1, 2, "abc", 3, 4};
  E e = e0; ++e; int* px = &x;
  Bits bits{7, -3, true}; bits.a++; bits.b <<= 1;
  std::printf("%d %s %d %d %d %d %d %d\n", a.a[1], a.in.c, a.r, e | e0, h(s), q(&px), bits.a - 1, bits.b);
  (x ? x : ref.v) = 9; auto mixed = x ? 1 : 2.5; const B& pick = x ? b2 : dd; (void)pick;
  std::printf("%d %g %d %d\n", ref.v, mixed, (int)sizeof(x ? 'a' : 0), x ? throw 1 : 2);
}
