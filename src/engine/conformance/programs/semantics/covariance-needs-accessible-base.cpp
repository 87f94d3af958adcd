#include <cstdio>
struct Food {}; struct Grass : Food {}; class Meat : Food {};
struct Animal { virtual const Food* eats() { return nullptr; } };
struct Cow : Animal { Grass* eats() override { return nullptr; } };
struct Cat : Animal { Meat* eats() override { return nullptr; } };
int main() { std::printf("%d\n", !Cow().eats()); }
