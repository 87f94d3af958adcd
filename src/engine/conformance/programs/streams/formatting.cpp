// Every format flag.
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>
using namespace std;

int main() {
  cout << 42 << ' ' << -7L << ' ' << 18446744073709551615ULL << ' ' << 'c' << (unsigned char)65 << true << ' ' << 1.5f << endl;
  cout << boolalpha << setw(6) << true << left << setw(6) << false << '|' << right << noboolalpha << '\n';
  cout << hex << 255 << ' ' << showbase << uppercase << 255 << ' ' << 0 << nouppercase << ' ' << short(-1) << oct << ' ' << 8 << dec << '\n';
  cout << setfill('*') << internal << setw(7) << -42 << hex << setw(7) << 42 << dec << showpos << setw(6) << 1.5 << 5u << noshowpos << '\n';
  cout << right << setfill(' ') << 1e6 << ' ' << 123456.7 << ' ' << 1e-5 << ' ' << showpoint << 2.0 << noshowpoint << '\n';
  cout << fixed << setprecision(2) << 2.675 << ' ' << scientific << 12345.678 << ' ' << hexfloat << 1.5 << defaultfloat << ' ' << 126.0 << '\n';
  double zero = 0;
  cout << 1 / zero << ' ' << NAN << ' ' << sqrt(zero - 1) << ' ' << zero / zero << ' ' << (void*)0 << ' ' << nullptr << '\n';
  ios saved(nullptr);
  saved.copyfmt(cout);
  cout << setprecision(9) << setbase(16) << setiosflags(ios::uppercase) << 171 << ' ';
  cout.copyfmt(saved);
  cout << 171 << ' ' << cout.precision() << ' ' << cout.width(3) << '\n';
  string word;
  istringstream(R"("a \"b\"" c)") >> quoted(word);
  cout << word << ' ' << quoted(word) << ' ' << (ostringstream() << 1 << "st").str() << '\n';
  cout.put('x').write("yz\n", 3);
}
