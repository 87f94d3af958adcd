#include <algorithm>
#include <iostream>
#include <string>
using namespace std;
int main() {
  string word = "quiet";
  transform(word.begin(), word.end(), word.begin(), ::toupper);
  transform(word.begin(), word.end(), word.begin(), tolower);
}
