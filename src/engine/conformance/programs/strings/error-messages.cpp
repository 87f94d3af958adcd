// Each way in which a string or a view throws.
#include <iostream>
#include <string>
#include <string_view>
using namespace std;

#define SHOW(...)                                            \
  try {                                                      \
    __VA_ARGS__;                                             \
  } catch (const out_of_range& e) {                          \
    cout << "out_of_range: " << e.what() << '\n';            \
  } catch (const length_error& e) {                          \
    cout << "length_error: " << e.what() << '\n';            \
  } catch (const invalid_argument& e) {                      \
    cout << "invalid_argument: " << e.what() << '\n';        \
  }

int main() {
  string s = "abc";
  string_view v = s;
  char buffer[4];
  SHOW(s.at(3)) SHOW(s.substr(4)) SHOW(s.erase(5)) SHOW(s.insert(5, "x")) SHOW(s.insert(5, 2, 'x'))
  SHOW(s.insert(1, s, 7, 1)) SHOW(s.replace(5, 1, "x")) SHOW(s.compare(5, 1, "x")) SHOW(s.append(s, 5, 1))
  SHOW(s.assign(s, 5, 1)) SHOW(string(s, 5)) SHOW(s.copy(buffer, 1, 5))
  SHOW(s.reserve(-1)) SHOW(s.resize(-1)) SHOW(string(-1, 'x'))
  SHOW(v.at(3)) SHOW(v.substr(4)) SHOW(v.copy(buffer, 1, 4))
  SHOW(stoi("x")) SHOW(stoi("99999999999")) SHOW(stoull("")) SHOW(stod("1e999")) SHOW(stof("1e99"))
  size_t used;
  cout << s << ' ' << stoi("  -1Fz", &used, 16) << ' ';
  cout << used << ' ' << to_string(2.5) << ' ' << to_string(-7LL) << '\n';
}
