// stdin: the Cat, the dog; THE end\n
#include <algorithm>
#include <cctype>
#include <iostream>
#include <iterator>
#include <map>
#include <numeric>
#include <set>
#include <sstream>
#include <vector>
using namespace std;
int main() {
  string text((istreambuf_iterator<char>(cin)), {});
  replace_if(begin(text), end(text), [](unsigned char c) { return ispunct(c); }, ' ');
  transform(text.begin(), text.end(), text.begin(), static_cast<int (*)(int)>(std::tolower));
  istringstream in(text);
  vector<string> words{istream_iterator<string>{in}, istream_iterator<string>{}};
  map<string, int> counts;
  for_each(words.begin(), words.end(), [&](const string& w) { counts[w]++; });
  multimap<int, string, greater<int>> ranked;
  transform(counts.begin(), counts.end(), inserter(ranked, ranked.begin()), [](auto& p) { return make_pair(p.second, p.first); });
  for (auto it = ranked.crbegin(); it != ranked.crend(); it++) cout << it->first << it->second << ' ';
  cout << accumulate(next(words.begin()), words.end(), words[0], [](string a, string b) { return a + '-' + b; }) << '\n';
  cout << max_element(counts.begin(), counts.end(), counts.value_comp())->first << count_if(text.begin(), text.end(), ::isalpha) << '\n';
  cout << (words.front() <= "the") << string(words[1].rbegin(), words[1].rend()) << equal(text.begin(), text.begin() + 2, text.rbegin()) << '\n';
}
