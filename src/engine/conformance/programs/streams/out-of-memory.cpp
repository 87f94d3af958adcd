// heap: 50000000
// A string stream that runs out of memory sets badbit and throws nothing.
#include <iostream>
#include <sstream>
int main() {
  std::ostringstream out;
  std::string piece(1000000, 'x');
  while (out << piece) {}
  std::cout << out.bad() << '\n';
}
