// Seeded engines and distributions give each library's own numbers.
#include <iostream>
#include <random>
using namespace std;

template <class Engine> void show(Engine engine) {
  cout << engine() << ':';
  uniform_int_distribution<int> die(1, 6), wide(-1000000, 1000000);
  for (int i = 0; i < 8; i++) cout << ' ' << die(engine);
  cout << ' ' << wide(engine) << ' ' << uniform_int_distribution<long long>(0, 1LL << 40)(engine);
  cout << ' ' << uniform_real_distribution<>(1, 2)(engine) << ' ' << bernoulli_distribution(0.3)(engine);
  normal_distribution<> bell(10, 2);
  for (int i = 0; i < 3; i++) cout << ' ' << bell(engine);
  engine.discard(700);
  cout << ' ' << engine() << '\n';
}

int main() {
  show(mt19937(42));
  show(mt19937_64(42));
  show(default_random_engine());
}
