#include <cstdio>
namespace a { int x = 1; struct T {}; int f(T) { return 1; } namespace { int hidden = 2; } inline namespace v1 { int ver() { return 1; } } int later(); extern int y; struct F; }
namespace b { using namespace a; int x = 2; int f(int) { return 2; } }
int a::later() { return x; }
int a::y = x + 1;
struct a::F { int g() { return x; } };
namespace c = a;
int stat = 3; struct stat2 { int v; }; int stat2 = 4;
void g(double) { std::puts("double"); }
template <class T> void call(T t) { g(1); h(t); }
void g(int) { std::puts("int"); }
struct H {}; void h(H) { std::puts("adl"); }
struct V { int m() { return 1; } static int s; enum { e = 5 }; };
int V::s = e;
struct L : virtual V { int m() { return 2; } };
struct R : virtual V {};
struct D : L, R {};
int name() { return 1; }
template <class T> struct B { int name() { return 2; } };
template <class T> struct E : B<T> { int one() { return name(); } int two() { return this->name(); } using Base = B<T>; int three() { return Base::name() + E::name(); } };
class P { friend int peek(P) { return 1; } friend struct Q; int v = 6; protected: int w = 7; int f(int) { return 1; } };
struct Q : P { using P::w; using P::f; int f(char) { return 2; } int get() { return v; } };
typedef struct { int z; } Anon;
typedef int Fn(int); Fn twice; int twice(int v) { return 2 * v; }
enum Color { red, green = red + 2, last = sizeof(green) }; enum class Big : char; enum class Big : char { one = 1 };
struct Outer { struct In; enum E { k = 2 }; int arr[k]; int f(int d = later) { return d; } static const int later = 8; private: typedef int Priv; Priv g(Priv); };
Outer::Priv Outer::g(Priv p) { return p; }
struct Outer::In { Priv p = 3; };
int main() {
  struct stat2 s = {stat2};
  std::printf("%d %d %d %d %d %d\n", b::x, f(a::T()), c::hidden, a::ver(), a::later() + a::y + a::F().g(), s.v);
  call(H());
  D d; Q q;
  std::printf("%d %d %d %d %d\n", d.m(), d.V::m(), d.R::s, E<int>().one(), E<int>().two() + E<int>().three());
  std::printf("%d %d %d %d %d\n", peek(q), q.w, q.f(1), q.f('c'), q.get());
  { extern int stat; int twice(int); using b::f; std::printf("%d %d\n", twice(stat), f(1)); }
  static union { int i; char ch; }; union { short lo; long wide; }; i = 65; wide = 2;
  Anon an = {1};
  std::printf("%c %d %d %d %d %d %d\n", ch, lo, an.z, Color::last, (int)Big::one, Outer().f(), Outer::In().p);
}
