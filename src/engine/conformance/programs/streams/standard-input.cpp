// stdin: 12 apples\nsecond line\n  x,y\nlonger than five\n7 8.5 tail\nlast
// cin and scanf share one input.
#include <cstdio>
#include <iomanip>
#include <iostream>
#include <limits>
#include <string>
using namespace std;

int main() {
  int count;
  string word, line;
  char small[6];
  cin >> count >> setw(3) >> word;
  cin.ignore(numeric_limits<streamsize>::max(), '\n');
  cout << count << word << cin.gcount() << '\n';
  getline(cin, line);
  getline(cin >> ws, word, ',');
  cout << line << '|' << word << char(cin.peek()) << char(cin.get()) << '\n';
  cin.unget();
  cin.getline(small, sizeof small);
  cin.getline(small, sizeof small);
  cout << small << cin.fail() << '\n';
  cin.clear();
  getline(cin, line);
  double real;
  printf("%d", scanf("%d %lf %4s", &count, &real, small));
  printf(" %d %g %s\n", count, real, small);
  while (getline(cin, line)) cout << '[' << line << ']' << cin.eof();
  cout << cin.fail() << '\n';
}
