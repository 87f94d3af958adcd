// Values that were never set are passed, returned, thrown and added to, but nothing depends on them.
// findings: uninitialized-read
#include <cstdio>

struct Counter {
  int hits;
  Counter() { hits++; }
  Counter(int start) : hits(start) {}
  int get() const { return hits; }
  void greet() { std::puts("greet"); }
  virtual void take(int) { std::puts("take"); }
};
struct Derived : Counter {
  Derived(int start) : Counter(start) {}
};

int main() {
  int unset;
  Counter first;
  Derived second(unset + 1);
  Counter(first.get()).get();
  Counter* nowhere;
  nowhere->greet();
  static_cast<Counter&>(second).take(unset);
  try {
    throw unset;
  } catch (int) {
    std::puts("caught");
  }
}
