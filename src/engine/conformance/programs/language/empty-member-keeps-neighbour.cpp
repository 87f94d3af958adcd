#include <cstdio>
struct Empty {};
struct Holder {
  int value;
  [[no_unique_address]] Empty empty;
  Holder() : value(0x01020304), empty() {}
};
int main() { std::printf("%d %x\n", int(sizeof(Holder)), Holder().value); }
