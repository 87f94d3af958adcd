#include <deque>
#include <forward_list>
#include <iostream>
#include <list>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>
using namespace std::rel_ops;
template <class C> int count(C items) {
  int n = 0;
  for (auto at = items.begin(); at != items.end(); ++at) n += at != items.cend();
  return n;
}
int main() {
  std::vector<int> v{1, 2};
  std::deque<int> d{1};
  std::cout << count(v) << count(d) << count(std::list<int>{1}) << count(std::forward_list<int>{1}) << count(std::map<int, int>{{1, 2}})
            << count(std::unordered_set<int>{4}) << (v.end() > v.begin()) << (d.end() <= d.begin()) << '\n';
}
