// The linker never sees what a constant rules out, an elided copy, or a variable that is merely named.
#include <cstdio>

void missing();
extern int absent;
struct Item {
  Item() {}
  Item(const Item&);
};
Item make() {
  Item item;
  return item;
}

int main() {
  if (sizeof(char) != 1) missing();
  false && (missing(), true);
  true ? (void)0 : missing();
  (void)absent;
  make();
  std::puts("linked");
  return 0;
  missing();
}
