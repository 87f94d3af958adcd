// The blocks that the library asks for where a program does not see it asking.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <forward_list>
#include <iomanip>
#include <set>
#include <sstream>
#include <system_error>
#include <variant>
#include <vector>

bool tracing;
int untilFailure = -1;

void* operator new(std::size_t size) {
  if (tracing) std::printf(" %zu", size);
  if (untilFailure-- == 0) throw std::bad_alloc();
  return std::malloc(size);
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t) noexcept { std::free(block); }

template <class Action> void trace(const char* title, int failAt, Action action) {
  std::printf("%s:", title);
  tracing = true, untilFailure = failAt;
  try {
    action();
  } catch (const std::bad_alloc&) {
    std::printf(" failed");
  }
  tracing = false, untilFailure = -1;
  std::puts("");
}

int main() {
  const std::string thirty(30, 'x');
  trace("system_error", -1, [&] { std::system_error(2, std::generic_category(), thirty); });
  trace("wide", -1, [] { std::wstring(9, 'x'); });
  trace("to_string", -1, [] { std::to_string(1e17); });

  std::string roomy(200, 'x');
  trace("assign", -1, [&] { roomy.assign(thirty.begin(), thirty.end()).append(thirty.begin(), thirty.end()); });

  std::istringstream in(std::string(300, 'x'));
  trace("getline", -1, [&] { std::string line; getline(in, line); });
  std::ostringstream out(roomy);
  trace("padding", -1, [&] { out << std::setw(40) << 1; });

  std::vector<int> numbers(200);
  numbers[5] = numbers[100] = 1;
  trace("stable_partition", -1, [&] { std::stable_partition(numbers.begin(), numbers.end(), [](int n) { return n; }); });
  trace("stable_sort", 0, [&] { std::stable_sort(numbers.begin(), numbers.end()); });
  std::printf("%d\n", std::is_sorted(numbers.begin(), numbers.end()));

  std::set<int> keys{1, 2};
  trace("list of keys", -1, [&] { keys = {3, 4, 5}; });
  std::forward_list<int> chain(1);
  trace("resize", 1, [&] { chain.resize(4); });
  std::variant<int, std::string> either;
  trace("emplace", 0, [&] { either.emplace<1>(thirty); });
  std::printf("%td %d\n", std::distance(chain.begin(), chain.end()), either.valueless_by_exception());
}
