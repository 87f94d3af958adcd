#include <charconv>
#include <cwctype>
#include <iostream>
#include <string_view>
template <class T> void parse(std::string_view text, int base = 10) {
  T value = 1;
  auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  std::cout << +value << ' ' << end - text.data() << ' ' << int(error) << '\n';
}
int main() {
  parse<int>("-42kg");
  parse<int>("+1");
  parse<unsigned>("-1");
  parse<signed char>("-128");
  parse<signed char>("128");
  parse<unsigned long long>("18446744073709551616");
  parse<long>("fF", 16);
  char text[8];
  std::cout << std::string_view(text, std::to_chars(text, text + 8, -35, 2).ptr - text) << '\n';
  std::cout << (std::to_chars(text, text + 2, 100).ec == std::errc::value_too_large) << '\n';
  std::cout << !!std::iswalpha(L'x') << !!std::iswspace(L'x') << char(std::towupper(L'x')) << '\n';
}
