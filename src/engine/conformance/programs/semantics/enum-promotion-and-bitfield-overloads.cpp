// std: c++11
int f(int) { return 1; } int f(unsigned) { return 2; } int f(long) { return 3; } int f(unsigned long) { return 4; } int f(short) { return 5; }
enum A { a = 1 }; enum B { b = 0x80000000 }; enum C { c0 = -1, c = 0x80000000 }; enum D : short { d };
enum G { g0 = 'a', g1 = sizeof(g0), g2 = 0xffffffffu, g3, g4 = sizeof(g3) };
template <class T> struct W { enum class K : T; enum Un : int; }; template <class T> enum class W<T>::K : T { top = T(-1) };
struct S { unsigned u : 31, w : 32; unsigned long l : 5; bool t : 1; A e : 2; } s = { 1, 1, 1, true, a };
int main() {
  if (f(a) != 1 || f(b) != 2 || f(c) != 3 || f(d) != 5 || f(+d) != 1 || g1 != 1 || g4 != 8) return 1;
  if (f(s.u) != 2 || f(+s.u) != 1 || f(+s.w) != 2 || f(+s.l) != 1 || s.u - 2 > 0) return 2;
  if (f(u'a') != 1 || f(U'a') != 2 || f(L'a') != 1 || f(true ? a : 1u) != 2) return 3;
  (s.w, s.u) = 9; s.t = 4; const unsigned& r = s.u; ++s.u;
  return r != 9 || !s.t || (int)W<unsigned char>::K::top != 255;
}
