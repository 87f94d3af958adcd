// std: c++98
extern "C" void abort();
template <class T> struct B {};
template <class T> int f(T) { return 1; }
template <class T> int f(T*) { return 2; }
template <class T> int f(const T*, int = 0) { return 3; }
template <class R, class C> int f(R C::*) { return 4; }
template <class R, class C> int f(R (C::*)() const) { return 5; }
template <template <class> class X, class T> int f(X<T>) { return 6; }
template <class T, int N> int f(B<T[N]>) { return 70 + N; }
template <class T> int g(T&) { return 1; } template <class T> int g(const T&) { return 2; }
template <class T, int N> int g(const T (&)[N]) { return 3; }
struct S : B<int> { int m; void n() {} int c() const { return 0; }
  template <class T> int operator*(T*) const { return 1; } template <class T> int operator*(T) const { return 2; } };
int main() {
  S s; const S k = S(); int a[2];
  if (f(s) != 1 || f(&s) != 2 || f(&k) != 3 || f(&S::m) != 4 || f(&S::n) != 4 || f(&S::c) != 5) abort();
  if (f(B<S>()) != 6 || f(B<char[3][4]>()) != 73 || f(abort) != 2) abort();
  if (g(a) != 1 || g("x") != 3 || g(k) != 2 || s * a != 1 || s * 0 != 2) abort();
  int (*p)(const int*) = f; return p(0) != 2;
}
