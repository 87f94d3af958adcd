// A program may define functions that the C library also has, and may use their names for other things.
#include <iostream>
#include <string>
using namespace std;

int abs(int value) { return value < 0 ? -value : value; }
bool isdigit(char c) { return c == 'd'; }
void remove(int* items, int at) { items[at] = 0; }
int pow(int base, int exponent) { return exponent ? base * pow(base, exponent - 1) : 1; }

int main() {
  int items[2] = {1, 2};
  remove(items, 1);
  cout << isdigit('d') << items[1] << pow(2, 5) << abs(-4) << '\n';
}
