// std: c++14
#include <cstdio>
struct S {
  S& operator<<(int) { return *this; }
  S& operator+(int) { return *this; }
  S& operator[](int) { return *this; }
  S& operator=(int) { return *this; }
  S& operator()(int) { return *this; }
} s;
S& operator>>(S& left, int) { return left; }
S& operator-(S& left, int) { return left; }
S& left() { std::printf("L"); return s; }
int right() { std::printf("R"); return 0; }
int main() {
  left() << right(); std::puts(" <<");
  left() >> right(); std::puts(" >>");
  left() + right(); std::puts(" +");
  left() - right(); std::puts(" -");
  left()[right()]; std::puts(" []");
  left() = right(); std::puts(" =");
  left()(right()); std::puts(" ()");
}
