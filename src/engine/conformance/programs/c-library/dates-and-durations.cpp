// Calendar arithmetic and <chrono>.
#include <chrono>
#include <ctime>
#include <iomanip>
#include <iostream>
using namespace std::chrono;

int main() {
  for (std::time_t moment : {0L, 951782400L, 1709251199L, -86401L}) {
    char text[64];
    std::strftime(text, sizeof text, "%F %T %a %j", std::gmtime(&moment));
    std::cout << text << ' ' << std::put_time(std::gmtime(&moment), "%B %d") << ' ' << std::asctime(std::gmtime(&moment));
  }
  auto total = 1h + 30min + 1500ms;
  duration<double> fractional = total;
  std::cout << total.count() << ' ' << duration_cast<minutes>(total).count() << ' ' << fractional.count() << ' '
            << (total > 1h) << ' ' << (2 * 3s / 2s) << '\n';
  auto start = steady_clock::now();
  std::cout << (steady_clock::now() - start >= 0ns) << (std::time(nullptr) > 0) << '\n';
}
