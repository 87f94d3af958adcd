// The everyday members of std::string, also where the argument is part of the string itself.
#include <iostream>
#include <string>
using namespace std;

int main() {
  string s = "hello";
  s += ' ';
  s.append("world").append(3, '!').insert(0, ">> ").replace(3, 5, "goodbye");
  cout << s << ' ' << s.size() << '\n';
  s.erase(s.begin(), s.begin() + 3);
  s.erase(s.end() - 1);
  s.pop_back();
  s.insert(s.begin() + 4, '-');
  s.front() = 'G';
  cout << s << '|' << s.substr(5, 3) << '|' << string(s.rbegin(), s.rend()) << '\n';
  cout << s.find('o') << ' ' << s.rfind('o') << ' ' << s.find("wor") << ' ' << (s.find("x") == string::npos) << ' '
       << s.find_first_of("ey") << ' ' << s.find_last_not_of("!d") << ' ' << s.find_first_not_of("Go") << ' '
       << s.find("", 3) << ' ' << s.rfind("") << '\n';
  for (size_t at = 0; at <= 6; at += 2) {
    string self = "abcdef";
    self.reserve(40);
    self.insert(at, self.c_str() + 1, 4);
    self.replace(1, 2, self, 2, 5);
    cout << self.append(self) << '\n';
  }
  string a = "apple", b(20, 'b'), c{'x', 'y'};
  cout << (a < b) << (a == "apple") << ("b" > a) << (a != c) << ' ' << a.compare("applesauce") << ' ' << a.compare(1, 2, "pp") << '\n';
  a.swap(b);
  cout << a + "-" + b + '-' + ('<' + c) << '\n';
  string moved = std::move(a);
  cout << moved.length() << a.empty() << '\n';
  moved.resize(2);
  moved.resize(4, '.');
  for (char& letter : moved) letter = char(toupper(letter));
  cout << moved << ' ' << "a\0b"s.size() << ' ' << wstring(L"wide text, longer").substr(5).size() << ' ' << sizeof(string) << '\n';
  cout << hash<string>()("abc") << '\n';
}
