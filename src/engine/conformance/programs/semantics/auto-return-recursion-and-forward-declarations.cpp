// std: c++14
template <class, class> struct Same; template <class T> struct Same<T, T> {};
auto later(); auto later() { return 'c'; }
auto fact(int n) { if (n < 2) return 1L; return n * fact(n - 1); }
struct S { int m; auto& get(); static auto const* ptr() { static S s{ 3 }; return &s; } operator auto() { return m + .5; } template <class T> friend auto peek(S, T); friend auto plain(S s) { return s.m; } };
auto& S::get() { return m; } template <class T> auto peek(S s, T t) { return s.m + t; }
template <class T> auto id(T t) { return t; } template <> auto id(int) { return 2.f; } template auto id(long);
template <class T> decltype(auto) paren(T&& t) { return (t.m); } template <class T> decltype(auto) bare(T&& t) { return t.m; }
auto nothing() {} auto* fp() { return later; } auto (&arr())[2] { static int a[2] = { 1, 2 }; return a; }
int main() {
  S s{ 1 }; s.get()++; auto x = 1, *p = &x, &r = *p, (*f)(int) = (int (*)(int)) nullptr; auto S::*pm = &S::m; auto n = new auto(&s); auto&& u = S::ptr()->m;
  Same<decltype(paren(S())), int&>(); Same<decltype(bare(s)), int>(); Same<decltype(nothing()), void>(); Same<decltype(u), const int&>(); Same<decltype(n), S**>();
  long (*pl)(long) = id; double d = s; delete n;
  return fact(5) != 120 || d != 2.5 || id(1) != 2 || pl(4) != 4 || peek(s, 1) != 3 || plain(s) != s.*pm || fp()() != 'c' || arr()[1] != 2 * r;
}
