#include <cfloat>
#include <chrono>
#include <climits>
#include <cmath>
#include <ctime>
#include <iomanip>
#include <iostream>
#include <limits>
int main() {
  using clock = std::chrono::high_resolution_clock;
  auto start = clock::now();
  std::chrono::duration<double, std::milli> spent = clock::now() - start;
  std::cout << (spent.count() >= 0) << (spent < std::chrono::hours(1)) << (start + std::chrono::seconds(1) > start) << '\n';
  std::tm date = {};
  date.tm_year = 124; date.tm_mon = 1; date.tm_mday = 30;
  std::time_t when = std::mktime(&date);
  std::cout << std::put_time(std::gmtime(&when), "%A %h %d %C %G-%V %I%p%n");
  std::cout << std::chrono::system_clock::to_time_t(std::chrono::system_clock::from_time_t(when) + std::chrono::hours(24)) - when << '\n';
  std::cout << LLONG_MIN << ' ' << DBL_EPSILON << ' ' << std::numeric_limits<float>::infinity() << ' ' << std::sqrt(-1.0) << ' ' << fabs(-2) << abs(-3) << pow(2, 10) << std::lround(2.5f) << '\n';
}
