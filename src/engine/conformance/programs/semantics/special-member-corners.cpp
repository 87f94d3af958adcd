#include <cstdio>
#include <type_traits>
#include <utility>
struct T { T() { std::puts("T()"); } T(const T&) { std::puts("copy"); } T(T&&) noexcept { std::puts("move"); } T& operator=(const T&) { std::puts("copy="); return *this; } T& operator=(T&&) { std::puts("move="); return *this; } ~T() { std::puts("~T"); } };
struct W { T a[2]; int n[2]; };
struct NoMove { T t; ~NoMove() {} };
struct NonConst { NonConst() {} NonConst(NonConst&) { std::puts("non-const"); } };
struct HasNC { NonConst n; };
struct RefM { int& r; }; struct ConstM { const int c; };
struct Later { Later(); Later(const Later&); int v; }; Later::Later() = default; Later::Later(const Later&) = default;
union U { T t; int i; }; union Ok { T t; int i; Ok() : i(1) {} ~Ok() {} };
struct Base { Base(int a, int b = 2) { std::printf("%d %d\n", a, b); } template <class X> Base(X*) { std::puts("ptr"); } protected: Base(char) {} };
struct Mid : Base { using Base::Base; T t; int k = 5; }; struct Leaf : Mid { using Mid::Mid; Leaf(double) : Mid(9) {} };
struct Greedy { Greedy() {} template <class X> Greedy(X&&) { std::puts("greedy"); } };
static_assert(!std::is_copy_assignable_v<RefM> && !std::is_default_constructible_v<ConstM> && !std::is_destructible_v<U>);
static_assert(std::is_nothrow_move_constructible_v<W> && !std::is_nothrow_move_assignable_v<W> && !std::is_trivially_copyable_v<Later>);
struct NS { int a = 1; int b = a + 1; int c; };
struct AB : NS { int d; };
T make(bool b) { T x, y; if (b) return x; return y; }
T pass(T t) { return t; }
int main() {
  { W a{}, b = a, c = std::move(a); b = c; b = std::move(c); }
  { NoMove a, b = std::move(a); HasNC h, g = h; }
  { Ok o; Leaf l(1), m((int*)0), n(1.0); std::printf("%d\n", l.k); }
  { Greedy g; const Greedy c; Greedy a(g), b(c); }
  NS n{5}; AB ab{{1, 2, 3}, 4}; std::printf("%d %d %d\n", n.b, n.c, ab.d);
  { T t = pass(make(true)); const T& r = W().a[1]; std::puts("end"); }
}
