// Wide strings. There is no wide input or output.
#pragma once
#include <__c_types>
#include <__machine>

typedef unsigned wint_t;
struct mbstate_t { int __state; };

#define WEOF 0xffffffffu
#define WCHAR_MAX __WCHAR_MAX__
#define WCHAR_MIN (wchar_t(-1) < 0 ? -WCHAR_MAX - 1 : 0)

extern "C" {

size_t wcslen(const wchar_t* text) noexcept {
  size_t length = 0;
  while (text[length]) ++length;
  return length;
}
int wcsncmp(const wchar_t* left, const wchar_t* right, size_t limit) noexcept {
  for (size_t i = 0; i < limit && (left[i] || right[i]); ++i)
    if (left[i] != right[i]) return left[i] < right[i] ? -1 : 1;
  return 0;
}
int wcscmp(const wchar_t* left, const wchar_t* right) noexcept { return wcsncmp(left, right, __SIZE_MAX__); }
wchar_t* wmemmove(wchar_t* to, const wchar_t* from, size_t count) noexcept {
  __unwind_copy(to, from, count * sizeof(wchar_t));
  return to;
}
wchar_t* wmemcpy(wchar_t* to, const wchar_t* from, size_t count) noexcept { return wmemmove(to, from, count); }
wchar_t* wmemset(wchar_t* to, wchar_t c, size_t count) noexcept {
  for (size_t i = 0; i < count; ++i) to[i] = c;
  return to;
}
wchar_t* wcscpy(wchar_t* to, const wchar_t* from) noexcept { return wmemmove(to, from, wcslen(from) + 1); }
wchar_t* wcsncpy(wchar_t* to, const wchar_t* from, size_t count) noexcept {
  for (size_t i = 0; i < count; ++i) to[i] = *from ? *from++ : 0;
  return to;
}
wchar_t* wcscat(wchar_t* to, const wchar_t* from) noexcept {
  wcscpy(to + wcslen(to), from);
  return to;
}
wchar_t* wcschr(const wchar_t* text, wchar_t c) noexcept {
  while (*text && *text != c) ++text;
  return *text == c ? const_cast<wchar_t*>(text) : nullptr;
}

}
