// Calls, throws, destructors, containers and a heap that keeps changing.
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>
struct Buffer {
  int* data;
  Buffer(int size) : data(new int[size]()) {}
  ~Buffer() { delete[] data; }
};
int descend(int depth, int round) {
  Buffer buffer(depth + 1);
  if (depth == 0 && round % 3 == 0) throw std::runtime_error("bottom");
  return depth == 0 ? round : descend(depth - 1, round) + buffer.data[depth];
}
int main() {
  std::vector<std::string> failures;
  for (int round = 0; round < 13500; round++) {
    try {
      std::cout << descend(round % 12, round) << '\n';
    } catch (const std::exception& error) {
      failures.push_back(error.what());
    }
  }
}
