// A view in constant expressions, and a string with traits of its own.
#include <cctype>
#include <iomanip>
#include <iostream>
#include <string>
#include <string_view>
using namespace std;

struct Caseless : char_traits<char> {
  static int compare(const char* a, const char* b, size_t size) {
    for (size_t i = 0; i < size; ++i)
      if (int order = toupper(a[i]) - toupper(b[i])) return order;
    return 0;
  }
};

int main() {
  constexpr string_view text = "key=value";
  static_assert(text.size() == 9 && text.find('=') == 3 && text.substr(4) == "value"sv);
  string_view rest = text;
  rest.remove_prefix(4);
  string owner(rest);
  owner += text.substr(0, 3);
  cout << setw(8) << rest << ' ' << owner << ' ' << (owner == rest) << (rest < owner) << owner.find(text.substr(0, 3)) << '\n';
  basic_string<char, Caseless> word = "Hello";
  cout << (word == "hELLO") << (word < "help") << word.c_str() << '\n';
}
