// std: c++98
#include <cstdio>
#include <cstddef>
#include <cstdarg>
#include <typeinfo>
struct A { int a; virtual int f() { return 1; } int g(int) const { return 2; } int g(char) { return 3; } static int s() { return 4; } virtual ~A() {} virtual A* self() { return this; } };
struct B { int b; virtual int h() = 0; };
int B::h() { return 7; }
struct C : B, A { int f() { return 5; } int h() { return B::h() + 1; } C* self() { return this; } };
struct Pod { char c; struct In { int x[3]; } in; };
template <int A::*M, int (*F)(), int& R> int use(A& a) { return a.*M + F() + R; }
int global = 10;
int sum(int n, ...) { va_list ap; va_start(ap, n); int t = 0; while (n--) t += va_arg(ap, int); va_end(ap); return t; }
int (*pick(int))() { return A::s; }
int (&row(int (&m)[2][2]))[2] { return m[1]; }
template <class T> void destroy(T* p) { p->~T(); p->T::~T(); }
int main() {
  C c; c.a = 1; c.b = 2;
  int (A::*pf)() = &A::f; int (C::*pc)() = pf; int (A::*pg)(char) = &A::g; int C::*pm = &C::a;
  int (A::*back)() = static_cast<int (A::*)()>(&C::h);
  A* pa = &c;
  std::printf("%d %d %d %d %d %d\n", (pa->*pf)(), (c.*pc)(), (c.*pg)(0), c.*pm, (pa->*back)(), pm != 0 && pf == &A::f);
  std::printf("%d %d %d\n", dynamic_cast<B*>(pa)->b, dynamic_cast<void*>(pa) == &c, typeid(*pa) == typeid(C));
  int m[2][2] = {1, 2, 3, 4}; int n = 2; int vla[n]; vla[1] = 3; void* z = 1 - 1;
  std::printf("%d %d %d %d %d %d\n", use<&A::a, &A::s, global>(c), sum(2, 3, 4), pick(0)(), row(m)[1], 1[vla], (int)sizeof vla);
  std::printf("%d %d %d\n", (int)offsetof(Pod, in.x[1]), pa->self()->a, z == 0);
  destroy(&n);
  int (*grid)[3] = new int[n][3](); grid[1][2] = 5; int** pp = new int*[2]; delete[] pp; delete[] grid;
  switch (n) { int k; case 1: do { case 2: k = n; default:; } while (0); }
}
