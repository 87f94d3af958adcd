#include <algorithm>
#include <cstdio>
#include <vector>
int main() {
  std::vector<int> values;
  for (int i = 0; i < 22; ++i) values.push_back(i * 37 % 101);
  int comparisons = 0, written = 0;
  std::sort(values.begin(), values.end(), [&](int a, int b) { return ++comparisons, a / 10 < b / 10; });
  for (int value : values) std::printf("%d ", value);
  std::printf("%d%n\n", comparisons, &written);
  std::printf("%2$s %1$d\n", written, "digits");
}
