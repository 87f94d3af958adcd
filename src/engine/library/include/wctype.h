// Wide characters in the "C" locale, where only ASCII has classes.
#pragma once
#include <ctype.h>
#include <wchar.h>

#define __UW_FOR_CHARACTER_CLASSES(Do) \
  Do(alnum) Do(alpha) Do(blank) Do(cntrl) Do(digit) Do(graph) Do(lower) Do(print) Do(punct) Do(space) Do(upper) Do(xdigit)
#define __UW_WIDE_TEST(name) \
  int isw##name(wint_t c) noexcept { return is##name(int(c)); }

extern "C" {

__UW_FOR_CHARACTER_CLASSES(__UW_WIDE_TEST)
wint_t towlower(wint_t c) noexcept { return tolower(int(c)); }
wint_t towupper(wint_t c) noexcept { return toupper(int(c)); }

}
