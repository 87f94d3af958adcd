#include <iomanip>
#include <iostream>
#include <locale>
#include <sstream>
struct Euro : std::numpunct<char> { char do_thousands_sep() const override { return '.'; } char do_decimal_point() const override { return ','; } std::string do_grouping() const override { return "\3"; } std::string do_truename() const override { return "ja"; } };
int main() {
  std::locale l(std::locale::classic(), new Euro); std::cout.imbue(l);
  std::cout << std::fixed << std::setprecision(2) << std::setw(16) << 1234567.891 << ' ' << -1000000L << std::boolalpha << true << '\n';
  std::istringstream in("12.345,5"); in.imbue(l); double d; in >> d; std::cout << d << std::use_facet<std::numpunct<char>>(l).decimal_point() << l.name() << '\n';
}
