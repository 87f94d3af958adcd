// heap: 2000000000
#include <iostream>
#include <new>
#include <string>

int main() {
  std::string text = "x";
  try {
    for (;;) text += text;
  } catch (const std::bad_alloc&) {
    std::cout << "out of memory at " << text.size() << ", ending in " << text.back() << '\n';
  }
}
