// What cout held back is written when the program ends.
#include <iostream>

struct Last {
  ~Last() { std::cout << "static destructor\n"; }
} last;

int main() {
  std::ios::sync_with_stdio(false);
  std::cout << "main " << 1 << '\n';
}
