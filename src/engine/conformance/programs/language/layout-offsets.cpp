#include <cstddef>
#include <cstdio>
template <class Base, class Derived> int at(Derived& d) { return int((char*)static_cast<Base*>(&d) - (char*)&d); }
struct Empty {};
struct Pod { int i; char c; };
struct NotPod { NotPod() {} int i; char c; };
struct AfterPod : Pod { char d; };
struct AfterNotPod : NotPod { char d; };
struct Clash : Empty { Empty e; int i; };
struct Table { virtual void f() {} };
struct Primary : Pod, Table { char d; };
struct Left : virtual Table { int l; };
struct Right : virtual Table { int r; };
struct Diamond : Left, Right { int d; };
struct Shared : virtual Pod, virtual Empty { char s; };
struct Bits { char a : 3; int b : 30; short : 0; unsigned c : 1; };
int main() {
  AfterPod a; AfterNotPod b; Clash c; Primary p; Diamond d; Shared s;
  std::printf("%d %d %d\n", int(&a.d - (char*)&a), int(&b.d - (char*)&b), int((char*)&c.e - (char*)&c));
  std::printf("%d %d\n", at<Pod>(p), at<Table>(p));
  std::printf("%d %d %d\n", at<Left>(d), at<Right>(d), at<Table>(d));
  std::printf("%d %d\n", at<Pod>(s), at<Empty>(s));
  char sized[offsetof(Pod, c)];
  Bits bits = {-1, 5, 1};
  std::printf("%d %d %d %d %d\n", int(sizeof sized), int(sizeof bits), bits.a, bits.b, bits.c);
}
