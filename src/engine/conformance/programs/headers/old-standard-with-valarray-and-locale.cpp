// std: c++98
#include <iostream>
#include <string>
#include <vector>
#include <map>
#include <valarray>
#include <locale>
#include <cmath>
using namespace std;
int main() {
  map<string, vector<int> > table;
  table.insert(make_pair("a", vector<int>(2, 1)));
  valarray<int> v(2, 3);
  cout << table["a"].size() << v.sum() << atof("1.5") << isspace(' ', locale()) << endl;
}
