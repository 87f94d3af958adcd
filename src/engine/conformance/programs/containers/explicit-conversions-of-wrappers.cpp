#include <any>
#include <functional>
#include <iostream>
#include <map>
#include <optional>
#include <stack>
#include <tuple>
#include <unordered_set>
#include <variant>
#include <vector>
using Numbers = std::vector<int>;
template <class From, class To> void report() { std::cout << std::is_constructible_v<To, From> << std::is_convertible_v<From, To> << ' '; }
int main() {
  report<std::pair<int, int>, std::pair<long, Numbers>>();
  report<std::tuple<int>, std::tuple<Numbers>>();
  report<std::optional<int>, std::optional<Numbers>>();
  report<std::optional<int>, std::optional<long>>();
  report<std::pair<int, int>, std::tuple<long, char*>>();
  std::cout << sizeof(std::tuple<std::less<>, int>) << std::is_nothrow_invocable_v<std::less<>, int, int> << '\n';
  std::any held;
  std::optional<Numbers> maybe;
  std::variant<int, Numbers> either(std::in_place_index<1>, {1, 2});
  std::cout << held.emplace<Numbers>({1, 2, 3}).size() << maybe.emplace({1}).size() << either.emplace<1>({4, 5}).size() << '\n';
  std::map<int, std::string, std::greater<>> names{{1, "a"}, {2, "b"}}, copy(names, names.get_allocator());
  std::unordered_set<int> seen{1, 2}, moved(std::move(seen), seen.get_allocator());
  copy.insert(copy.end(), copy.extract(2));
  std::stack<int> pile{std::allocator<int>()};
  std::cout << copy.begin()->second << names.size() << moved.size() << pile.size() << '\n';
}
