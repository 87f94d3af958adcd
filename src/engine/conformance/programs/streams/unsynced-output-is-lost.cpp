// After sync_with_stdio(false), libstdc++ holds back even whole lines.
#include <cstdio>
#include <iostream>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::cout << "from cout\n";
  std::puts("from puts");
  std::cout << std::flush << "before the throw\n";
  throw 1;
}
