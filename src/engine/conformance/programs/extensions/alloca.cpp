// Storage from alloca outlives its block, and is given back when the function ends in any way.
#include <cstdio>
#include <cstdlib>
struct Link { int value; Link* next; };
int total(int count) {
  Link* head = nullptr;
  for (int i = 1; i <= count; ++i) {
    Link* link = static_cast<Link*>(alloca(sizeof(Link)));
    *link = {i, head};
    head = link;
  }
  int sum = 0;
  for (; head; head = head->next) sum += head->value;
  return sum;
}
void large(bool throws) {
  static_cast<char*>(__builtin_alloca(1 << 20))[9] = 1;
  if (throws) throw 1;
}
int main() {
  for (int i = 0; i < 24; ++i) try { large(i % 2); } catch (int) {}
  std::printf("%d\n", total(10));
}
