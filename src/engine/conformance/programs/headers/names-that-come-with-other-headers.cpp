// std: c++11
#include <cmath>
#include <iostream>
#include <string>
#include <vector>
using namespace std;
int main() {
  uint count = 3;
  ssize_t offset = -1;
  time_t never = 0;
  uint8_t small = 200;
  cout << count << offset << never << +small << atof("2.5") << bind2nd(minus<int>(), 1)(5) << ptr_fun<int, int>(toupper)('a') << '\n';
  cout << M_2_SQRTPI << ' ' << isalpha('1') << '\n';
}
