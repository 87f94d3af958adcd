// std: c++20
// The comparison categories.
#include <compare>
#include <iostream>
#include <string>
struct Version {
  int major;
  std::string tag;
  auto operator<=>(const Version&) const = default;
};
int main() {
  Version a{1, "a"}, b{1, "b"};
  std::cout << (a < b) << (a == b) << std::is_lt(1 <=> 2) << ((1.0 <=> 1.0) == std::partial_ordering::equivalent)
            << a.tag.starts_with("a") << b.tag.ends_with('b') << '\n';
}
