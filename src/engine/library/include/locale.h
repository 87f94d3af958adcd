// The only locale is "C".
#pragma once
#include <__c_types>
#include <__services>

#define LC_CTYPE 0
#define LC_NUMERIC 1
#define LC_TIME 2
#define LC_COLLATE 3
#define LC_MONETARY 4
#define LC_ALL 6

extern "C" char* setlocale(int, const char* name) noexcept {
  bool is_known = !name || !*name || __unwind_compare_text(name, "C", 2) == 0 || __unwind_compare_text(name, "POSIX", 6) == 0;
  return is_known ? const_cast<char*>("C") : nullptr;
}
