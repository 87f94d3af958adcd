// A stream turns its buffer's exception into badbit, and passes it on only when asked.
#include <iostream>
#include <typeinfo>
using namespace std;

class Shouting : public streambuf {
  int_type overflow(int_type c) override {
    if (c == '!') throw runtime_error("too loud");
    return c == '?' ? traits_type::eof() : cout.rdbuf()->sputc(char(toupper(c)));
  }
};

struct Source : streambuf {
  char text[5] = "41 x";
  Source() { setg(text, text, text + 4); }
  int_type underflow() override { throw 7; }
};

int main() {
  Shouting buffer;
  ostream out(&buffer);
  out << "ab" << 1 << "c!d" << "lost";
  cout << ' ' << out.bad() << out.fail() << '\n';
  for (const char* text : {"e!", "f?"}) {
    out.clear();
    out.exceptions(ios::badbit);
    try {
      out << text;
    } catch (const ios::failure& e) {
      cout << ' ' << e.what() << ' ' << e.code() << '\n';
    } catch (const runtime_error& e) {
      cout << ' ' << e.what() << '\n';
    }
  }
  Source source;
  istream in(&source);
  int number;
  string word;
  in >> number >> word;
  cout << number << in.bad() << endl;
  in.exceptions(ios::badbit);
}
