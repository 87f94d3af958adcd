#include <chrono>
#include <iomanip>
#include <iostream>
#include <shared_mutex>
#include <sstream>
#include <sys/time.h>
#include <thread>
using namespace std::chrono;
int main() {
  for (const char* text : {"2021-03-09 17:05", "2021-13-09 17:05", "2021/03/09"}) {
    std::tm date{};
    std::istringstream in(text);
    in >> std::get_time(&date, "%Y-%m-%d %R");
    std::cout << in.fail() << ' ' << date.tm_year << ' ' << date.tm_mon << ' ' << date.tm_min << '\n';
  }
  timeval before, after;
  gettimeofday(&before, nullptr);
  std::this_thread::sleep_for(20ms);
  gettimeofday(&after, nullptr);
  std::cout << ((after.tv_sec - before.tv_sec) * 1000000 + after.tv_usec - before.tv_usec >= 20000) << '\n';
  std::cout << floor<seconds>(-1500ms).count() << ceil<seconds>(1200ms).count() << round<seconds>(2500ms).count() << abs(-3h).count() << '\n';
  std::shared_mutex table;
  std::shared_lock reader(table);
  std::cout << table.try_lock();
  reader.unlock();
  try {
    reader.unlock();
  } catch (const std::system_error& error) {
    std::cout << error.what() << '\n';
  }
}
