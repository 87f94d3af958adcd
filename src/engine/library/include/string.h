#pragma once
#include <__c_bytes>
#include <__c_heap>
#include <__error_text>

int __compare_ignoring_case(const char* left, const char* right, size_t limit) {
  for (size_t i = 0; i < limit; ++i) {
    int a = (unsigned char)left[i], b = (unsigned char)right[i];
    if (a >= 'A' && a <= 'Z') a += 32;
    if (b >= 'A' && b <= 'Z') b += 32;
    if (a != b || a == 0) return a - b;
  }
  return 0;
}

// How many characters at the start are in the set, or how many are not.
size_t __span(const char* text, const char* set, bool inside) {
  size_t size = __unwind_length(set), length = 0;
  while (text[length] && (__unwind_find_byte(set, text[length], size) != nullptr) == inside) ++length;
  return length;
}

char* __next_token(char* text, const char* separators, char** rest) {
  if (!text) text = *rest;
  if (!text) return nullptr;
  text += __span(text, separators, true);
  char* end = text + __span(text, separators, false);
  *rest = *end ? end + 1 : end;
  if (end == text) return nullptr;
  *end = 0;
  return text;
}

char* __duplicate(const char* text, size_t length) {
#if __UW_PLATFORM_SYSTEM_IS_LINUX
  char* copy = static_cast<char*>(__builtin_interposed(malloc, length + 1, __allocate_as_malloc(length + 1, __UW_ALLOCATION_ALIGNMENT)));
#else
  char* copy = static_cast<char*>(__allocate_as_malloc(length + 1, __UW_ALLOCATION_ALIGNMENT));
#endif
  if (!copy) return nullptr;
  __unwind_copy(copy, text, length);
  copy[length] = 0;
  return copy;
}

char* __rest_of_tokens;

extern "C" {

char* strncat(char* to, const char* from, size_t limit) noexcept {
  char* end = to + __unwind_length(to);
  size_t length = __unwind_bounded_length(from, limit);
  __unwind_copy(end, from, length);
  end[length] = 0;
  return to;
}
size_t strnlen(const char* text, size_t limit) noexcept { return __unwind_bounded_length(text, limit); }
size_t strxfrm(char* to, const char* from, size_t capacity) noexcept {
  size_t length = __unwind_length(from);
  __unwind_copy(to, from, length < capacity ? length + 1 : capacity);
  return length;
}
int strcoll(const char* left, const char* right) noexcept { return __unwind_compare_text(left, right, __INT_MAX__); }
size_t strspn(const char* text, const char* set) noexcept { return __span(text, set, true); }
size_t strcspn(const char* text, const char* set) noexcept { return __span(text, set, false); }
char* strtok(char* text, const char* separators) noexcept { return __next_token(text, separators, &__rest_of_tokens); }
char* strerror(int code) noexcept { return const_cast<char*>(__error_text(code)); }
char* strdup(const char* text) __UW_HEAP_NOEXCEPT { return __duplicate(text, __unwind_length(text)); }

#if __UW_PLATFORM_SYSTEM_IS_LINUX
char* strndup(const char* text, size_t limit) noexcept { return __duplicate(text, __unwind_bounded_length(text, limit)); }
char* strtok_r(char* text, const char* separators, char** rest) noexcept { return __next_token(text, separators, rest); }
int strcasecmp(const char* left, const char* right) noexcept { return __compare_ignoring_case(left, right, __SIZE_MAX__); }
int strncasecmp(const char* left, const char* right, size_t limit) noexcept { return __compare_ignoring_case(left, right, limit); }
void bzero(void* to, size_t size) noexcept { __unwind_fill(to, 0, size); }
#else
char* _strdup(const char* text) { return __duplicate(text, __unwind_length(text)); }
char* strtok_s(char* text, const char* separators, char** rest) noexcept { return __next_token(text, separators, rest); }
int _stricmp(const char* left, const char* right) { return __compare_ignoring_case(left, right, __SIZE_MAX__); }
int stricmp(const char* left, const char* right) noexcept { return __compare_ignoring_case(left, right, __SIZE_MAX__); }
#endif

}

// In C++ a search keeps the constness of its text [cstring.syn].
const void* memchr(const void* bytes, int byte, size_t size) noexcept { return __unwind_find_byte(bytes, byte, size); }
const char* strchr(const char* text, int c) noexcept { return __unwind_find_byte(text, c, __unwind_length(text) + 1); }
const char* strstr(const char* text, const char* wanted) noexcept { return __unwind_find_text(text, wanted); }
const char* strrchr(const char* text, int c) noexcept {
  for (size_t i = __unwind_length(text) + 1; i > 0; --i)
    if (text[i - 1] == char(c)) return text + i - 1;
  return nullptr;
}
const char* strpbrk(const char* text, const char* set) noexcept {
  text += __span(text, set, false);
  return *text ? text : nullptr;
}
void* memchr(void* bytes, int byte, size_t size) noexcept { return __unwind_find_byte(bytes, byte, size); }
char* strchr(char* text, int c) noexcept { return __unwind_find_byte(text, c, __unwind_length(text) + 1); }
char* strstr(char* text, const char* wanted) noexcept { return __unwind_find_text(text, wanted); }
char* strrchr(char* text, int c) noexcept { return const_cast<char*>(strrchr(static_cast<const char*>(text), c)); }
char* strpbrk(char* text, const char* set) noexcept { return const_cast<char*>(strpbrk(static_cast<const char*>(text), set)); }

#if __UW_LIBRARY_FAMILY_IS_MICROSOFT && __cplusplus >= 201103L
int strcpy_s(char* to, size_t capacity, const char* from) {
  size_t size = __unwind_length(from) + 1;
  if (size > capacity) __unwind_fault("out-of-bounds", "the buffer is too small for the text", true);
  __unwind_copy(to, from, size);
  return 0;
}
int strcat_s(char* to, size_t capacity, const char* from) {
  size_t length = __unwind_length(to);
  return strcpy_s(to + length, capacity - length, from);
}
template <size_t N> int strcpy_s(char (&to)[N], const char* from) { return strcpy_s(to, N, from); }
template <size_t N> int strcat_s(char (&to)[N], const char* from) { return strcat_s(to, N, from); }
#endif
