#include <cstdio>
#include <cstdlib>
struct Cell {
  static int alive;
  Cell() { ++alive; }
  ~Cell() { --alive; }
  static void* operator new[](std::size_t size) { return std::malloc(size); }
  static void operator delete[](void* block, std::size_t size) { std::printf("%zu bytes\n", size), std::free(block); }
};
int Cell::alive;
int main() {
  int rows = 2;
  Cell (*grid)[3][4] = new Cell[rows][3][4];
  std::printf("%zu\n", reinterpret_cast<std::size_t*>(grid)[-1]);
  delete[] grid;
  return Cell::alive;
}
