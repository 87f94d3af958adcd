// heap: 500000000
#include <iostream>
#include <list>
#include <memory>
#include <new>
#include <vector>
std::list<std::vector<char>> cache;
int evictions;
void evict() {
  if (cache.empty()) throw std::bad_alloc();
  cache.clear(); ++evictions;
}
int main() {
  std::set_new_handler(evict);
  cache.emplace_back().reserve(300'000'000);
  std::unique_ptr<char[]> frame(new char[300'000'000]);
  std::cout << "evictions " << evictions << '\n';
  std::vector<double> samples{1, 2};
  try { samples.reserve(50'000'000); }
  catch (const std::bad_alloc&) { std::cout << "still " << samples.size() << '/' << samples.capacity() << '\n'; }
  frame = nullptr;
  samples.reserve(50'000'000);
  std::cout << samples.capacity() << '\n';
}
