// Where reading a number stops, what it stores and which bits it sets.
#include <iostream>
#include <sstream>
using namespace std;

template <class Number> void show(const char* text, Number value) {
  istringstream in(text);
  in >> value;
  cout << '\t' << value << (in.fail() ? " fail" : "") << (in.eof() ? " eof" : "");
  in.clear();
  cout << " @" << in.tellg();
}

int main() {
  for (const char* text : {"12abc", "1.5x", "1.5f", "1.5e", "1e+", "0x1A", "inf", "-", "+.5", ".", "1e999", "1e-999",
                           "99999999999", "-5", "1,5", "1.2.3", "12-3", "7i", "010", "", " \n"}) {
    cout << '"' << text << '"';
    show(text, -7);
    show(text, 7u);
    show(text, -7.0);
    cout << '\n';
  }
  istringstream in("ff 0x10 017 true 1 2");
  int a, b, c;
  bool yes, one, two;
  in >> hex >> a >> b;
  in.unsetf(ios::basefield);
  in >> c >> boolalpha >> yes >> noboolalpha >> one >> two;
  cout << a << ' ' << b << ' ' << c << ' ' << yes << one << two << in.fail() << '\n';
}
