#include <array>
#include <iostream>
#include <tuple>
struct E {}; struct R { char& r; }; struct EE : E { E e; }; struct S { static long s; void f(); enum { k }; }; struct V : virtual E {};
void f(int a[10], int (&b)[10], char c[][5]) { std::cout << sizeof a << ' ' << sizeof b << ' ' << sizeof *c << ' '; }
int main() {
  int a[10]; char c[2][5]; f(a, a, c); const int k = 1; char ch = 0; long l = 0;
  auto l0 = [=] { return k; }; auto l1 = [=] { return &k; }; auto l2 = [&] { return ch + l; }; auto l3 = [ch, l, d = ch] { return ch + l + d; }; auto l4 = [=] { return sizeof a; }; auto l5 = [=] { return a[0]; };
  for (auto n : {sizeof(E), sizeof(char&), sizeof(R), sizeof(EE), sizeof(S), sizeof(V), sizeof l0, sizeof l1, sizeof l2, sizeof l3, sizeof l4, sizeof l5, sizeof(&a), sizeof(0, a), sizeof(+a), sizeof(std::pair<E, E>), sizeof(L"ab"), sizeof(nullptr)})
    std::cout << n << ' ';
  std::cout << '\n';
}
