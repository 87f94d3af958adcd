extern "C" void abort();
template <auto V> struct Kind { static const int k = 0; };
template <int V> struct Kind<V> { static const int k = 1; };
template <class T, T *P> struct Kind<P> { static const int k = 2; };
template <class C, class M, M C::*P> struct Kind<P> { static const int k = 3; };
int g, h;
struct S { int m; };
template <int &R> void bump() { ++R; }
template <const char *Name> char initial() { return *Name; }
template <int (*F)(int)> int twice(int x) { return F(F(x)); }
template <class T> T square(T x) { return x * x; }
template <auto... V> constexpr auto total = (V + ...);
int main()
{
  static const char name[] = "zed";
  if (Kind<nullptr>::k != 0 || Kind<1>::k != 1 || Kind<&g>::k != 2 || Kind<&S::m>::k != 3) abort();
  bump<g>(); bump<h>(); bump<g>();
  if (g != 2 || h != 1 || initial<name>() != 'z') abort();
  if (twice<square>(3) != 81) abort();
  return sizeof(total<1, 2L, true>) + total<1, -9>;
}
