#include <iostream>
#include <locale>
#include <sstream>
#include <vector>
#include <string>
struct Commas : std::ctype<char> {
  static const mask* table() { static std::vector<mask> v(classic_table(), classic_table() + table_size); v[','] |= space; v[' '] &= ~space; return v.data(); }
  Commas() : ctype(table()) {}
};
int main() {
  std::istringstream in("New York,Los Angeles,,Rome"); in.imbue(std::locale(in.getloc(), new Commas));
  for (std::string s; in >> s;) std::cout << '[' << s << ']';
  std::cout << std::toupper('a', std::locale()) << '\n';
}
