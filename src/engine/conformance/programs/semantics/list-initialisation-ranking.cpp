// std: c++14
#include <initializer_list>
using std::initializer_list;
struct Ag { int a, b; }; struct Ex { explicit Ex(int, int, int) {} };
int f(initializer_list<long>) { return 1; } int f(int) { return 2; } int f(Ag) { return 3; }
int g(const int (&)[2]) { return 1; } int g(const int (&)[3]) { return 2; } int g(const char*) { return 3; }
template <class T, int N, int M> int h(T const (&)[N][M]) { return N * 10 + M; }
template <class T> int i(initializer_list<initializer_list<T>>, T = T()) { return sizeof(T); }
struct S { int k; S() : k(0) {} S(initializer_list<int> l) : k(10 + l.size()) {} S(const char*, int) : k(1) {}
  S& operator=(initializer_list<char>) { k = -1; return *this; } int operator[](Ag a) { return a.b; } };
int n; int next() { return ++n; } struct Ord { int v; Ord(int a, int b, int c) : v(a * 100 + b * 10 + c) {} };
int main() {
  if (f({ 1 }) != 1 || f({ 1, 2 }) != 1 || f({}) != 1 || g({ 1, 2 }) != 1 || g({ 1, 2, 3 }) != 2 || g({ "a" }) != 3) return 1;
  if (h({ { 1, 2, 3 }, { 4, 5, 6 } }) != 23 || i({ { 'a' }, {}, { 'b', 'c' } }) != 1) return 2;
  if (S{}.k || S({}).k != 10 || S{ {} }.k != 11 || S{ "x", 1 }.k != 1 || S{ { 1, 2 } }.k != 12) return 3;
  S s; s = { 'a' }; if (s.k != -1 || s[{ 3, 4 }] != 4) return 4;
  return Ord{ next(), next(), next() }.v != 123;
}
