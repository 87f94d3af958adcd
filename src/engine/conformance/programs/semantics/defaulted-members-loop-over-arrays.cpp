// std: c++20
#include <compare>
#include <cstdio>
#include <type_traits>

long copies, assignments, deaths;

struct Cell {
  int value = 0;
  Cell() = default;
  Cell(const Cell& other) : value(other.value) {
    if (value < 0) throw copies;
    copies++;
  }
  Cell& operator=(const Cell& other) {
    if (other.value < 0) throw assignments;
    value = other.value;
    assignments++;
    return *this;
  }
  ~Cell() { deaths++; }
  auto operator<=>(const Cell&) const = default;
};

template <int Planes, int Rows, int Columns>
struct Block {
  Cell cells[Planes][Rows][Columns];
  auto operator<=>(const Block&) const = default;
};

// Never called, but still written by the compiler.
void huge(Block<300, 300, 300>& a, Block<300, 300, 300>& b) {
  if (a == b || a < b) a = b;
  delete new auto(a);
}

struct Point {
  int x;
};
struct Grid {
  Point points[2][2];
};
static_assert(std::is_trivially_copyable_v<Grid>);
static_assert(!std::is_nothrow_copy_assignable_v<Block<1, 2, 3>>);
static_assert(!std::is_nothrow_copy_constructible_v<Block<1, 2, 3>>);

struct Next {
  int value;
  constexpr Next(int value) : value(value) {}
  constexpr Next(const Next& other) : value(other.value + 1) {}
  constexpr Next& operator=(const Next& other) { return value = other.value + 10, *this; }
  bool operator==(const Next&) const = default;
};
struct Table {
  Next next[2][2];
  bool operator==(const Table&) const = default;
};
constexpr int atCompileTime() {
  Table first{{{1, 2}, {3, 4}}};
  Table second = first;
  first = second;
  return first == first && first != second ? first.next[1][0].value : 0;
}
static_assert(atCompileTime() == 14);

int main() {
  Block<2, 3, 4> a;
  a.cells[1][2][0].value = 7;
  auto b = a;
  std::printf("%ld copies, %d, equal %d\n", copies, b.cells[1][2][0].value, a == b);
  b.cells[1][1][3].value = 1;
  b.cells[1][2][0].value = 0;
  std::printf("equal %d, less %d\n", a == b, a < b);
  auto [front, back] = a.cells;
  std::printf("%d\n", back[2][0].value);

  a.cells[1][1][2].value = -1;
  copies = deaths = 0;
  try {
    auto c = a;
  } catch (long made) {
    std::printf("%ld made, %ld destroyed\n", made, deaths);
  }
  try {
    b = a;
  } catch (long done) {
    std::printf("%ld assigned\n", done);
  }
}
