#include <iomanip>
#include <iostream>
#include <locale>
#include <sstream>
using namespace std;
struct European : numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  string do_grouping() const override { return "\3\2"; }
  string do_truename() const override { return "ja"; }
  ~European() { cout << "facet gone\n"; }
};
int main() {
  {
    ostringstream out;
    out.imbue(locale(locale::classic(), new European));
    out << 123456789 << ' ' << -1000 << ' ' << 999 << ' ' << fixed << setprecision(2) << 98765.4321 << ' ' << 1e3 << ' ';
    out << boolalpha << true << ' ' << false << ' ' << setw(9) << 12345u << ' ' << out.getloc().name();
    cout << out.str() << use_facet<numpunct<char>>(out.getloc()).decimal_point() << '\n';
  }
  locale plain;
  cout << isalpha('a', plain) << isdigit('a', plain) << toupper('q', plain) << plain.name() << (plain == cout.getloc()) << '\n';
  char word[] = "Shout";
  use_facet<ctype<char>>(plain).toupper(word, word + 5);
  cout << word << use_facet<ctype<char>>(plain).is(ctype_base::alnum, '7') << showpos << true << '\n';
  try {
    locale missing("xx_YY");
  } catch (const runtime_error& error) {
    cout << error.what() << '\n';
  }
}
