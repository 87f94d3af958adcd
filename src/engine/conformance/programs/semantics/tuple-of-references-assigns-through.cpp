#include <functional>
#include <iostream>
#include <tuple>
int main() {
  int a = 1, b = 2;
  std::tie(a, b) = std::tie(b, a); std::cout << a << b;
  a = 1; std::tie(a, b) = std::make_tuple(b, a); std::cout << a << b;
  const auto [x, y] = std::make_tuple(std::ref(a), b);
  x = 7; std::cout << a << std::is_const_v<decltype(y)> << std::is_reference_v<decltype(x)>;
  auto r = std::ref(a); r = b; r.get() = 9; std::cout << a << b;
  std::tuple t{std::pair{1, 2}}; std::cout << std::tuple_size_v<decltype(t)>;
  auto f = std::bind([](int& p, int& q) { return ++p + ++q; }, a, std::ref(b));
  f(); std::cout << f(1, 2, 3) << a << b << '\n';
}
