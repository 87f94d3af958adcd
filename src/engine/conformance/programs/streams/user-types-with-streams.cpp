// Inserters, extractors, manipulators and streams of the program's own.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <sstream>
#include <vector>
using namespace std;

struct Point { int x, y; };
template <class C, class T> basic_ostream<C, T>& operator<<(basic_ostream<C, T>& out, const Point& p) {
  typename basic_ostream<C, T>::sentry ready(out);
  return ready ? out << '(' << p.x << ',' << p.y << ')' : out;
}
istream& operator>>(istream& in, Point& p) {
  char comma;
  if (in >> p.x >> comma >> p.y && comma != ',') in.setstate(ios_base::failbit);
  return in;
}
ostream& tab(ostream& out) { return out << '\t'; }

struct Log {
  ostringstream text;
  template <class T> Log& operator<<(const T& value) { return text << value, *this; }
  Log& operator<<(ostream& (*manipulator)(ostream&)) { return text << manipulator, *this; }
  ~Log() { cout << text.str(); }
};

class Prefixed : public ostream {
  struct Buffer : stringbuf {
    int sync() override {
      cout << "> " << str();
      str("");
      return 0;
    }
  } buffer;

public:
  Prefixed() : ostream(&buffer) {}
};

struct Name {
  operator string() const { return "name"; }
};
enum Colour { red = 3 };

int main() {
  istringstream in("1,2 3,4 5;6");
  vector<Point> points{istream_iterator<Point>(in), istream_iterator<Point>()};
  copy(points.begin(), points.end(), ostream_iterator<Point>(cout, " "));
  cout << tab << red << in.fail() << endl;
  Log() << setw(4) << 1 << hex << 255 << "x" << string("y") << endl;
  Prefixed prefixed;
  prefixed << "line " << 1 << endl << "two" << endl;
  istringstream all("a b\nc");
  string text((istreambuf_iterator<char>(all)), istreambuf_iterator<char>());
  text += Name();
  text = text + string(Name());
  cout << text << text.find(Name()) << endl;
  static const int slot = ios_base::xalloc();
  cout.iword(slot) = 4;
  ios_base::fmtflags saved = cout.flags();
  cout.setf(ios::fixed | ios::showpoint);
  cout.precision(1);
  cout << cout.iword(slot) << ' ' << 2.0 << ' ' << 1.25L << flush;
  cout.flags(saved);
  volatile int shaky = 3;
  cout << shaky << u'a' << L'a' << ' ' << &tab << ' ' << sizeof(int) << endl;
  clog << "log\n";
}
