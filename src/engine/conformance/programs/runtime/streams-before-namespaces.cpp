// std: c++98
// Only the oldest compilers have <iostream.h>.
#include <iostream.h>
#include <iomanip.h>

int main() {
  cout << setw(3) << 7 << endl;
  return 0;
}
