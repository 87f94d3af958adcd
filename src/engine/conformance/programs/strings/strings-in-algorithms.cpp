// Strings with the containers and algorithms, and with an allocator of the program's own.
#include <algorithm>
#include <iostream>
#include <map>
#include <numeric>
#include <string>
#include <vector>
using namespace std;

template <class T> struct Counting {
  typedef T value_type;
  int* count;
  Counting(int* count) : count(count) {}
  template <class U> Counting(const Counting<U>& other) : count(other.count) {}
  T* allocate(size_t n) { return ++*count, static_cast<T*>(::operator new(n * sizeof(T))); }
  void deallocate(T* block, size_t) { ::operator delete(block); }
  bool operator==(const Counting& other) const { return count == other.count; }
  bool operator!=(const Counting& other) const { return count != other.count; }
};

struct Title : string {
  using string::string;
};

int main() {
  string s = "The quick brown fox, the lazy dog";
  transform(s.begin(), s.end(), s.begin(), ::tolower);
  s.erase(remove_if(s.begin(), s.end(), ::ispunct), s.end());
  reverse(s.begin(), s.begin() + 3);
  string::const_iterator space = find(s.cbegin(), s.cend(), ' ');
  cout << string(s.cbegin(), space) << count(s.begin(), s.end(), 'o') << (space - s.begin()) << '\n';
  vector<string> words = {"pear", "a rather long fig, ripe and sweet", "apple"};
  sort(words.begin(), words.end(), greater<string>());
  cout << accumulate(words.begin(), words.end(), string()) << '\n';
  map<string, int> lengths;
  for (auto& word : words) lengths[word.substr(0, 1)] += word.length();
  cout << lengths["a"] << '\n';
  s = {};
  s = {'o', 'k'};
  s.assign(3, 'z').insert(1, 2, '-').append({'!', '?'});
  s.insert(s.end(), words[0].begin(), words[0].end());
  s.replace(s.begin(), s.begin() + 1, "Z");
  s = s;
  s += s;
  s = s.c_str() + 2;
  char raw[10] = "raw";
  cout << s << string(raw) + raw << string(raw, 2) << string(raw, raw + 1) << string(2, 65) << Title("title") + "!" << '\n';
  int count = 0;
  basic_string<char, char_traits<char>, Counting<char>> counted(50, 'x', Counting<char>(&count));
  auto copy = counted;
  copy += counted;
  cout << count << ' ' << copy.size() << is_nothrow_move_constructible<string>::value << is_nothrow_default_constructible<string>::value
       << is_convertible<const char*, string>::value << is_constructible<string, int>::value << '\n';
  u16string wide = u"sixteen bit text, long";
  u32string wider(7, U'x');
  cout << wide.find(u"bit") << (wider + wider).size() << '\n';
}
