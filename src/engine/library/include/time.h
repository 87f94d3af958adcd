// The time zone is UTC.
#pragma once
#include <__clock>
#include <__posix_types>
#include <__printing>

#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
#define CLOCKS_PER_SEC 1000L
#else
#define CLOCKS_PER_SEC 1000000L
#endif

struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};

struct timespec {
  time_t tv_sec;
  long tv_nsec;
};

constexpr long long __floor_divide(long long a, int b) { return (a < 0 ? a - b + 1 : a) / b; }

// From 1970 to the first of a month, counted from 0 and in any range. Years start in March here, so leap days come last.
constexpr long long __days_before(long long year, int month) {
  long long months = year * 12 + month - 2;
  year = __floor_divide(months, 12);
  return year * 365 + year / 4 - year / 100 + year / 400 + (153 * (months - year * 12) + 2) / 5 - 719468;
}

void __split_time(long long seconds, tm& parts) {
  long long days = __floor_divide(seconds, 86400), year = 1970 + __floor_divide(days, 365) + 1;
  int rest = int(seconds - days * 86400), month = 11;
  while (__days_before(year, 0) > days) --year;
  while (__days_before(year, month) > days) --month;
  parts = {rest % 60, rest / 60 % 60, rest / 3600, int(days - __days_before(year, month)) + 1, month, int(year - 1900),
           int((days % 7 + 11) % 7), int(days - __days_before(year, 0)), 0};
}

// An ISO week belongs to the year of its Thursday.
tm __thursday_of(tm day) {
  __split_time((__days_before(day.tm_year + 1900, 0) + day.tm_yday + 3 - (day.tm_wday + 6) % 7) * 86400, day);
  return day;
}

const char* const __day_names[] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
const char* const __month_names[] = {"January", "February", "March",     "April",   "May",      "June",
                                     "July",    "August",   "September", "October", "November", "December"};

size_t __format_time(char* text, size_t capacity, const char* format, const tm& parts);

size_t __format_time_field(char* text, size_t room, char field, const tm& parts) {
  switch (field) {
    case 'a': return __format(text, room, "%.3s", __day_names[parts.tm_wday]);
    case 'A': return __format(text, room, "%s", __day_names[parts.tm_wday]);
    case 'b': case 'h': return __format(text, room, "%.3s", __month_names[parts.tm_mon]);
    case 'B': return __format(text, room, "%s", __month_names[parts.tm_mon]);
    case 'C': return __format(text, room, "%02d", parts.tm_year / 100 + 19);
    case 'G': return __format(text, room, "%d", __thursday_of(parts).tm_year + 1900);
    case 'V': return __format(text, room, "%02d", __thursday_of(parts).tm_yday / 7 + 1);
    case 'n': return __format(text, room, "\n");
    case 't': return __format(text, room, "\t");
    case 'd': return __format(text, room, "%02d", parts.tm_mday);
    case 'e': return __format(text, room, "%2d", parts.tm_mday);
    case 'H': return __format(text, room, "%02d", parts.tm_hour);
    case 'I': return __format(text, room, "%02d", (parts.tm_hour + 11) % 12 + 1);
    case 'j': return __format(text, room, "%03d", parts.tm_yday + 1);
    case 'm': return __format(text, room, "%02d", parts.tm_mon + 1);
    case 'M': return __format(text, room, "%02d", parts.tm_min);
    case 'p': return __format(text, room, parts.tm_hour < 12 ? "AM" : "PM");
    case 'S': return __format(text, room, "%02d", parts.tm_sec);
    case 'u': return __format(text, room, "%d", (parts.tm_wday + 6) % 7 + 1);
    case 'U': return __format(text, room, "%02d", (parts.tm_yday + 7 - parts.tm_wday) / 7);
    case 'W': return __format(text, room, "%02d", (parts.tm_yday + 7 - (parts.tm_wday + 6) % 7) / 7);
    case 'w': return __format(text, room, "%d", parts.tm_wday);
    case 'y': return __format(text, room, "%02d", parts.tm_year % 100);
    case 'Y': return __format(text, room, "%d", parts.tm_year + 1900);
    case 'z': return __format(text, room, "+0000");
    case 'Z': return __format(text, room, "UTC");
    case '%': return __format(text, room, "%%");
    case 'c': return __format_time(text, room, "%a %b %e %T %Y", parts);
    case 'F': return __format_time(text, room, "%Y-%m-%d", parts);
    case 'r': return __format_time(text, room, "%I:%M:%S %p", parts);
    case 'R': return __format_time(text, room, "%H:%M", parts);
    case 'D': case 'x': return __format_time(text, room, "%m/%d/%y", parts);
    case 'T': case 'X': return __format_time(text, room, "%H:%M:%S", parts);
  }
  __unwind_unsupported("this conversion of strftime");
}

// A result of `capacity` or more means that the text did not fit.
size_t __format_time(char* text, size_t capacity, const char* format, const tm& parts) {
  size_t size = 0;
  for (; *format && size < capacity; ++format) {
    if (*format == '%') size += __format_time_field(text + size, capacity - size, *++format, parts);
    else text[size++] = *format;
  }
  if (size < capacity) text[size] = 0;
  return size;
}

tm __shared_time;
char __shared_time_text[64];

extern "C" {

clock_t clock() noexcept { return clock_t(__read_clock() / (1000000000 / CLOCKS_PER_SEC)); }

time_t time(time_t* result) noexcept {
  time_t now = time_t(__UW_START_SECONDS + __read_clock() / 1000000000);
  if (result) *result = now;
  return now;
}

double difftime(time_t later, time_t earlier) noexcept { return double(later - earlier); }

tm* gmtime(const time_t* seconds) noexcept {
  __split_time(*seconds, __shared_time);
  return &__shared_time;
}
tm* localtime(const time_t* seconds) noexcept { return gmtime(seconds); }

time_t mktime(tm* parts) noexcept {
  long long days = __days_before(parts->tm_year + 1900, parts->tm_mon) + parts->tm_mday - 1;
  long long seconds = ((days * 24 + parts->tm_hour) * 60 + parts->tm_min) * 60 + parts->tm_sec;
  __split_time(seconds, *parts);
  return time_t(seconds);
}

size_t strftime(char* text, size_t capacity, const char* format, const tm* parts) noexcept {
  size_t size = __format_time(text, capacity, format, *parts);
  return size < capacity ? size : 0;
}

char* asctime(const tm* parts) noexcept {
  __format_time(__shared_time_text, sizeof __shared_time_text, "%c\n", *parts);
  return __shared_time_text;
}
char* ctime(const time_t* seconds) noexcept { return asctime(gmtime(seconds)); }

#if __UW_PLATFORM_SYSTEM_IS_LINUX
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2

int clock_gettime(int which, timespec* now) noexcept {
  long long elapsed = __read_clock();
  *now = {time_t((which == CLOCK_REALTIME ? __UW_START_SECONDS : 0) + elapsed / 1000000000), long(elapsed % 1000000000)};
  return 0;
}
tm* gmtime_r(const time_t* seconds, tm* parts) noexcept { return __split_time(*seconds, *parts), parts; }
tm* localtime_r(const time_t* seconds, tm* parts) noexcept { return gmtime_r(seconds, parts); }
int nanosleep(const timespec* time, timespec*) { return __elapsed_nanoseconds += time->tv_sec * 1000000000LL + time->tv_nsec, 0; }
time_t timegm(tm* parts) noexcept { return mktime(parts); }
#else
int gmtime_s(tm* parts, const time_t* seconds) noexcept { return __split_time(*seconds, *parts), 0; }
int localtime_s(tm* parts, const time_t* seconds) noexcept { return gmtime_s(parts, seconds); }
#endif

}
