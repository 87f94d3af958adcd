// std: c++20
#include <algorithm>
#include <array>
#include <bit>
#include <iostream>
#include <numbers>
#include <span>
#include <vector>
int total(std::span<const int> values) {
  int sum = 0;
  for (int value : values) sum += value;
  return sum;
}
int main() {
  int raw[] = {5, 3, 9, 1};
  std::vector<int> many{1, 2, 3, 4, 5};
  std::array<int, 2> two{7, 8};
  std::span all(raw);
  std::span dynamic(many);
  std::sort(all.begin(), all.end());
  std::cout << total(raw) << ' ' << total(many) << ' ' << total(two) << ' ' << total(all.first(2)) << ' ' << total({raw + 1, 2}) << '\n';
  std::cout << all.extent << ' ' << dynamic.subspan(1, 3).back() << ' ' << dynamic.last<2>()[0] << ' ' << std::as_bytes(all).size() << '\n';
  std::cout << std::popcount(255u) << ' ' << std::bit_ceil(33u) << ' ' << std::countl_zero(1u) << ' ' << std::countr_zero(0u) << ' '
            << std::rotr(1u, 1) << ' ' << std::bit_cast<unsigned>(1.0f) << ' ' << std::numbers::pi << ' ' << std::numbers::e_v<float> << '\n';
}
