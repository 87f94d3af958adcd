#include <cstdio>
#include <initializer_list>
template <class T> int f(T) { return 1; }
template <class T> int f(T*) { return 2; }
template <class T> int f(const T*) { return 3; }
template <> int f<int*>(int*) { return 4; }
template <class T> int g(T&) { return 1; }
template <class T> int g(const T&) { return 2; }
template <class T> int g(T&&) { return 3; }
template <class... A> int h(A...) { return 1; }
template <class T, class... A> int h(T, A...) { return 2; }
template <class T> int h(T) { return 3; }
template <class T, int N> int len(T (&)[N]) { return N; }
template <class T, int N> int len2(const T (&)[N]) { return N; }
template <class T> int il(std::initializer_list<T> l) { return l.size(); }
template <class R, class C, class... A> int arity(R (C::*)(A...) const) { return sizeof...(A); }
template <class R, class... A> int arity(R (*)(A...)) { return 10 + sizeof...(A); }
template <template <class...> class C, class... A> int args(const C<A...>&) { return sizeof...(A); }
template <class A, class B = int> struct P {};
struct D : P<char> { int m(int, int) const { return 0; } };
template <class T> int k(T, int = 0) { return 1; }
template <class T> int k(T*, ...) { return 2; }
template <class T> int m(T, T) { return 1; }
template <class T, class U> int m(T, U) { return 2; }
template <class T> int n(T, int) { return 1; }
template <class T, class U> int n(T, U) { return 2; }
template <class R, class T> R conv(T t) { return R(t); }
template <int N> struct I {};
template <int N> int next(I<N>, I<N + 1>) { return N; }
template <auto V> int val() { return sizeof(V); }
void ov(int) {}
void ov(int, int) {}
template <class T> int one(void (*)(T)) { return sizeof(T); }
int main() {
  int i = 0, a[3]; const int c = 1;
  std::printf("%d %d %d %d\n", f(i), f(&i), f(&c), f<int*>(&i));
  std::printf("%d %d %d\n", g(i), g(c), g(1));
  std::printf("%d %d %d\n", h(), h(1), h(1, 2));
  std::printf("%d %d %d\n", len(a), len2({1, 2}), il({1, 2, 3, 4}));
  std::printf("%d %d %d\n", arity(&D::m), arity(&m<int>), args(D()));
  std::printf("%d %d %d %d %d\n", k(&i), m(1, 1), m(1, 'c'), n(1, 1), n(1, 1L));
  int (*p)(char*) = f;
  std::printf("%d %d %d %d %d\n", p(0), conv<int>(2.5), next(I<3>(), I<4>()), val<'a'>(), one(ov));
}
