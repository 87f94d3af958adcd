// Overriders share a slot, anonymous members have pointers, and a base is named beside a member of its name.
#include <cstdio>

struct Base {
  int first;
  union { char small; long large; };
  virtual int id() { return 1; }
};
struct Value {
  int n;
  Value(int n) : n(n) {}
};
struct Derived : Base, Value {
  int Value;
  Derived() : ::Value(3), Value(4) {}
  int id() { return 2; }
};

int main() {
  Derived object;
  object.*&Base::large = 5;
  int (Base::*narrowed)() = static_cast<int (Base::*)()>(&Derived::id);
  std::printf("%ld %d %d\n", object.large, narrowed == &Base::id, (object.*narrowed)());
  std::printf("%d %d\n", object.n, object.Value);
}
