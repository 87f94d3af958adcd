// std: c++11
int n;
namespace N { template <class T> struct A { ~A() { ++n; } operator T*() { return 0; } template <class U> operator U() const { return U(3); }
  template <int K> int operator()(int x) { return K + x; } template <int K = 2> int operator<<(int) { return K; } }; typedef A<int> AI; }
typedef int I; enum E { e };
template <class T> void kill(T* p) { p->~T(); p->T::~T(); }
template <class T> int ops(T& t) { return t.template operator()<5>(1) + t.template operator<< <7>(0) + (t << 0) + t.operator long() + !t.operator int*(); }
int main() {
  union S { N::AI a; S() {} ~S() {} } s; N::AI* p = &s.a;
  int r = ops(*p);
  p->~A(); p->~A<int>(); p->N::AI::~AI(); s.a.N::A<int>::~A();
  int i = 0; E x = e; kill(&i); kill(&x); (++r, i).~I();
  return n != 4 || r != 20;
}
