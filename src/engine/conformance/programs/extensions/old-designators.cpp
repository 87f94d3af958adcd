// std: c++98
#include <cstdio>
struct Point { int x, y; };
enum { First, Second };
int main() {
  Point point = {x: 1, y: 2};
  Point line[3] = {[First] = {3, 4}, [Second] = {.x = 5, .y = 6}};
  std::printf("%d %d %d %d\n", point.y, line[0].x, line[1].y, line[2].x);
}
