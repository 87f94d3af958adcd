#include <iostream>
int main() {
  std::vector<int> values{3, 1, 2};
  std::sort(values.begin(), values.end());
  auto owner = std::make_unique<double>(std::sqrt(4.0));
  std::cout << values[0] << *owner << INT_MAX << strlen("ab") << '\n';
}
