#pragma once
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <sys/time.h> belongs to Unix, and Windows compilers do not have it
#endif
#include <time.h>

typedef long suseconds_t;
struct timeval {
  time_t tv_sec;
  suseconds_t tv_usec;
};
struct timezone {
  int tz_minuteswest, tz_dsttime;
};

extern "C" int gettimeofday(timeval* now, void* zone) noexcept {
  timespec exact;
  clock_gettime(CLOCK_REALTIME, &exact);
  *now = {exact.tv_sec, exact.tv_nsec / 1000};
  if (zone) *static_cast<timezone*>(zone) = {};
  return 0;
}
