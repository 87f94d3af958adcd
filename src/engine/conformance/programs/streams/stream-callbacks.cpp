#include <iostream>
#include <sstream>
void note(std::ios_base::event happened, std::ios_base& stream, int slot) { std::cout << happened << ':' << stream.iword(slot) << ' '; }
int main() {
  int slot = std::ios_base::xalloc();
  std::ostringstream first, second;
  first.iword(slot) = 4;
  first.register_callback(note, slot);
  second.copyfmt(first);
  ++second.iword(slot);
  second.imbue(std::locale::classic());
}
