#include <cstdio>
#include <stdexcept>
#include <string>
#include <string_view>
#define T(e) try { e; std::printf("%s\n", s.c_str()); } catch (std::logic_error& x) { std::printf("%s\n", x.what()); }
int main() {
  std::string s = "abcdef"; std::string_view v = "0123456789"; char buf[4];
  T(s.insert(2, s)) T(s.replace(1, 2, s.c_str() + 6, 5)) T(s.append(s, 10, s.npos)) T(s.assign(s, 3, 6))
  T(s.replace(s.begin(), s.begin() + 1, v.rbegin(), v.rend() - 7)) T(s.insert(1, v, 8, 5)) T(s.insert(s.cend() - 1, {'<', '>'}))
  T(s.insert(99, "x")) T(s.insert(0, s, 99, 1)) T(s.erase(99)) T(s.replace(99, 1, 2, 'x')) T(s.compare(99, 1, "x")) T(s.copy(buf, 1, 99))
  T(s.append(v, 11, 1)) T(std::string(s, 99)) T(s.resize(s.max_size() + 1)) T(s.append(s.max_size(), 'x')) T(s.reserve(-1)) T(v.at(10)) T(v.substr(11)) T(v.copy(buf, 1, 11))
}
