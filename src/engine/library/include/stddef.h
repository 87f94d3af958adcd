#pragma once
#include <__c_types>

#define offsetof(Type, member) __builtin_offsetof(Type, member)

#if __cplusplus >= 201103L
typedef decltype(nullptr) nullptr_t;
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
typedef double max_align_t;
#else
struct max_align_t {
  long long __integer;
  long double __floating;
};
#endif
#endif
