#include <array>
#include <cctype>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <forward_list>
#include <functional>
#include <list>
#include <map>
#include <optional>
#include <queue>
#include <set>
#include <stack>
#include <tuple>
#include <unordered_set>
#include <variant>
#include <vector>

template <class C> void compare(const C& a, const C& b) {
  std::printf("%d%d%d%d%d%d ", std::operator==(a, b), std::operator!=(a, b), std::operator<(a, b), a > b, a <= b, a >= b);
}

struct Item { int weight; };
bool operator<(const std::vector<Item>& a, const std::vector<Item>& b) { return a.size() > b.size(); }
template <class T> bool operator==(const std::list<T*>&, const std::list<T*>&) { return false; }

struct Copied {
  int copies;
  constexpr Copied(int copies) : copies(copies) {}
  constexpr Copied(const Copied& other) : copies(other.copies + 1) {}
  bool isFirst() const { return copies == 0; }
};
constexpr std::optional<Copied> none, some(Copied(1));
static_assert(!none && some->copies == 2 && std::is_trivially_destructible_v<decltype(some)>);
constexpr std::variant<int, Copied> either(Copied(1));
static_assert(std::get<1>(either).copies == 2);

static_assert(noexcept(std::strlen("")) && noexcept(std::malloc(1)) && noexcept(::sqrt(2.0)) && noexcept(std::toupper(1)));
static_assert(!noexcept(std::puts("")) && !noexcept(std::qsort(nullptr, 0, 0, nullptr)));

static_assert(!std::is_trivially_copyable_v<std::pair<int, int>> && std::is_trivially_copyable_v<std::pair<const int, int>>);
static_assert(std::is_nothrow_move_assignable_v<std::pair<int&, int>> && std::is_nothrow_move_constructible_v<std::pair<int&, int>>);
static_assert(!std::is_copy_assignable_v<std::pair<const int&, int>> && std::is_nothrow_copy_assignable_v<std::tuple<int, int>>);

bool isOdd(int n) { return n % 2; }

int main() {
  compare<std::vector<bool>>({true}, {true, false});
  compare<std::array<int, 2>>({1, 3}, {1, 2});
  compare<std::forward_list<int>>({1}, {1});
  compare<std::map<int, int>>({{1, 2}}, {{1, 3}});
  compare(std::stack<int>(), std::stack<int>(std::deque<int>{1}));
  std::printf("%d", std::operator==(std::unordered_set<int>{1, 2}, std::unordered_set<int>{2, 1}));
  std::printf("%d%d\n", std::vector<Item>(2) < std::vector<Item>(1), std::list<Item*>() == std::list<Item*>());

  std::less<int> less;
  decltype(std::bind(isOdd, 1))::result_type odd = std::not1(std::ref(isOdd))(2);
  Copied first(0);
  std::printf("%d%d%d\n", odd, std::not2(std::cref(less))(1, 2), std::not1(std::mem_fn(&Copied::isFirst))(&first));
  std::variant<int, Copied> copy = either, other;
  other = copy, copy = 4;
  std::printf("%d %d\n", std::get<1>(other).copies, std::get<0>(copy));
#ifdef __GLIBCXX__
  std::printf("%d\n", std::is_placeholder_v<decltype(std::placeholders::_29)>);
#endif
}
