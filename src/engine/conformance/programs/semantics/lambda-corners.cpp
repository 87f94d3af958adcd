#include <cstdio>
#include <utility>
struct S { int v = 1; int w = [this] { return v + 1; }();
  auto copy() { return [*this]() mutable { return ++v; }; }
  int nested() { return [=] { return [&] { return v + get(); }(); }(); }
  int generic() { return [&](auto x) { return get() + x + v; }(2); }
  int get() const { return 10; } };
template <class... A> int total(A... a) { return [=] { return (a + ...); }() + [a...](auto... b) { return ((a * b) + ...); }(a...); }
template <class... F> struct Overload : F... { using F::operator()...; };
template <class... F> Overload(F...) -> Overload<F...>;
int global = [] { return 3; }();
int withDefault(int x = [] { return 4; }()) { return x; }
int main() {
  S s; auto c = s.copy(); c();
  std::printf("%d %d %d %d %d\n", c(), s.v, s.w, s.nested(), s.generic());
  const int n = 4; constexpr double d = 1.5;
  auto sized = [] { int a[n]; return sizeof a + d; };
  int arr[2] = {1, 2};
  auto byCopy = [arr] { return arr[1]; };
  arr[1] = 9;
  int (*p)(int) = [](auto x) { return x + 1; };
  auto q = +[](int x) noexcept { return x; };
  constexpr auto sq = [](int x) { return x * x; };
  static_assert(sq(3) == 9);
  int x = 1; int& r = x;
  auto a = [r]() mutable { return ++r; };
  auto b = [&y = x, z = x + 1] { y += z; };
  a(); b();
  auto curry = [](auto u) { return [=](auto v) { return u + v; }; };
  auto fact = [](auto self, int k) -> int { return k < 2 ? 1 : k * self(self, k - 1); };
  Overload o{[](int) { return 1; }, [](const char*) { return 2; }, [](auto) { return 3; }};
  std::printf("%g %d %d %d %d %d %d %d %d\n", sized(), byCopy(), p(1), q(2), x, total(1, 2), curry(1)(2), fact(fact, 4), o(1) + o("") * 10 + o(1.0) * 100);
  auto [u, w] = std::pair(1, 2);
  static int st = 5;
  std::printf("%d %d\n", [&, t = u] { return t + st; }() + global + withDefault(), (int)sizeof(a));
}
