// std: c++98
// The streams as C++98 has them.
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;

int main() {
  string name = "numbers";
  name += ".txt";
  istringstream in("3 4 x");
  int number, sum = 0;
  while (in >> number) sum += number;
  cout << setw(4) << sum << ' ' << name << ' ' << (in == 0) << endl;
  ifstream missing;
  missing.exceptions(ios::failbit);
  try {
    missing.open(name.c_str());
  } catch (const exception& e) {
    cout << e.what() << endl;
  }
}
