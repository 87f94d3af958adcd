#include <cstdlib>
#include <iostream>
#include <random>
int main() {
  std::seed_seq seeds{1, 2, 3};
  std::mt19937 twister(seeds);
  std::mt19937_64 wide(seeds);
  std::minstd_rand simple(seeds);
  std::cout << twister() << ' ' << wide() << ' ' << simple() << '\n';
  std::discrete_distribution<> loaded{1, 1, 6};
  std::poisson_distribution<> arrivals(3);
  std::uniform_int_distribution<> die(1, 6);
  for (int i = 0; i < 8; ++i) std::cout << loaded(twister) << arrivals(twister) << die(twister, decltype(die)::param_type(7, 9)) << ' ';
  srand48(7);
  std::cout << drand48() << ' ' << lrand48() << '\n';
}
