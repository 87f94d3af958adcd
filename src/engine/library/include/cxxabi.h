// The parts of the Itanium C++ ABI that programs call by name.
#pragma once
#if !__UW_LAYOUT_ABI_IS_ITANIUM
#error <cxxabi.h> belongs to GCC and Clang. With this compiler, typeid(x).name() is already readable
#endif
#include <__c_heap>
#include <__process>
#include <__traits>
#include <new>
#include <typeinfo>

namespace __cxxabiv1 {

// What a cancelled thread throws. Nothing does here.
class __forced_unwind {
  virtual ~__forced_unwind() noexcept {}
  virtual void __keeps_it_abstract() = 0;
};

// Programs older than std::uncaught_exceptions read the count from here.
struct __cxa_eh_globals {
  void* caughtExceptions;
  unsigned uncaughtExceptions;
} __exception_counts;

using ::__cxa_atexit;

// Protects the initialisation of a static local. Its first byte says that this is done.
typedef __UW_BY_FAMILY(long long, __UINT64_TYPE__, long long) __guard;

typedef void (*__element_action)(void*);

// Backwards. After one destructor has thrown the rest still run, and a second exception ends the program.
struct __elements {
  char* start;
  size_t count, size;
  __element_action destroy;
  void finish() {
    while (destroy && count > 0) destroy(start + --count * size);
  }
  ~__elements() noexcept { finish(); }
};

template <class Release> void* __new_elements(size_t count, size_t size, size_t padding, __element_action construct,
                                              __element_action destroy, void* (*allocate)(size_t), Release release);
template <class Release> void __delete_elements(void* array, size_t size, size_t padding, __element_action destroy, Release release);

extern "C" {

void __cxa_vec_ctor(void* array, size_t count, size_t size, __element_action construct, __element_action destroy) {
  __elements built{(char*)array, 0, size, destroy};
  for (; construct && built.count < count; built.count++) construct(built.start + built.count * size);
  built.count = 0;
}
void __cxa_vec_cctor(void* array, void* source, size_t count, size_t size, void (*copy)(void*, void*), __element_action destroy) {
  __elements built{(char*)array, 0, size, destroy};
  for (; copy && built.count < count; built.count++) copy(built.start + built.count * size, (char*)source + built.count * size);
  built.count = 0;
}
void __cxa_vec_dtor(void* array, size_t count, size_t size, __element_action destroy) {
  __elements{(char*)array, count, size, destroy}.finish();
}
void __cxa_vec_cleanup(void* array, size_t count, size_t size, __element_action destroy) noexcept {
  __cxa_vec_dtor(array, count, size, destroy);
}

void* __cxa_vec_new2(size_t count, size_t size, size_t padding, __element_action construct, __element_action destroy,
                     void* (*allocate)(size_t), void (*release)(void*)) {
  return __new_elements(count, size, padding, construct, destroy, allocate, [=](void* block, size_t) { release(block); });
}
void* __cxa_vec_new3(size_t count, size_t size, size_t padding, __element_action construct, __element_action destroy,
                     void* (*allocate)(size_t), void (*release)(void*, size_t)) {
  return __new_elements(count, size, padding, construct, destroy, allocate, release);
}
void* __cxa_vec_new(size_t count, size_t size, size_t padding, __element_action construct, __element_action destroy) {
  return __cxa_vec_new2(count, size, padding, construct, destroy, operator new[], operator delete[]);
}
void __cxa_vec_delete2(void* array, size_t size, size_t padding, __element_action destroy, void (*release)(void*)) {
  __delete_elements(array, size, padding, destroy, [=](void* block, size_t) { release(block); });
}
void __cxa_vec_delete3(void* array, size_t size, size_t padding, __element_action destroy, void (*release)(void*, size_t)) {
  __delete_elements(array, size, padding, destroy, release);
}
void __cxa_vec_delete(void* array, size_t size, size_t padding, __element_action destroy) {
  __cxa_vec_delete2(array, size, padding, destroy, operator delete[]);
}

// Knows the names of the program's own types.
char* __cxa_demangle(const char* name, char* buffer, size_t* capacity, int* status) {
  const std::type_info* type = name ? __unwind_type_named(name) : nullptr;
  if (!type && name && name[0] == '_' && name[1] == 'Z') __unwind_unsupported("demangling the name of a function or a variable");
  if (status) *status = type ? 0 : name ? -2 : -3;
  if (!type) return nullptr;
  const char* readable = __unwind_demangled_name(type);
  size_t size = __unwind_length(readable) + 1;
  if (!buffer || *capacity < size) {
    buffer = static_cast<char*>(realloc(buffer, size));
    if (buffer && capacity) *capacity = size;
  }
  if (buffer) __unwind_copy(buffer, readable, size);
  else if (status) *status = -1;
  return buffer;
}

[[noreturn]] void __cxa_rethrow() { throw; }
[[noreturn]] void __cxa_bad_cast() { throw std::bad_cast(); }
[[noreturn]] void __cxa_bad_typeid() { throw std::bad_typeid(); }
#if __cplusplus >= 201103L
[[noreturn]] void __cxa_throw_bad_array_new_length() { throw std::bad_array_new_length(); }
#endif

int __cxa_guard_acquire(__guard* guard) { return *(char*)guard == 0; }
void __cxa_guard_release(__guard* guard) noexcept { *(char*)guard = 1; }
void __cxa_guard_abort(__guard*) noexcept {}

__cxa_eh_globals* __cxa_get_globals() noexcept {
  __exception_counts = {__unwind_current_exception(), unsigned(__unwind_uncaught_exceptions())};
  return &__exception_counts;
}
__cxa_eh_globals* __cxa_get_globals_fast() noexcept { return __cxa_get_globals(); }

std::type_info* __cxa_current_exception_type() noexcept {
  void* thrown = __unwind_current_exception();
  return thrown ? const_cast<std::type_info*>(__unwind_exception_type(thrown)) : nullptr;
}

}

// The last word of the padding holds the count.
template <class Release> void* __new_elements(size_t count, size_t size, size_t padding, __element_action construct,
                                              __element_action destroy, void* (*allocate)(size_t), Release release) {
  if (size && count > (size_t(-1) - padding) / size) throw std::bad_alloc();
  char* block = (char*)allocate(count * size + padding);
  if (!block) return nullptr;
  if (padding) ((size_t*)(block + padding))[-1] = count;
  try {
    __cxa_vec_ctor(block + padding, count, size, construct, destroy);
  } catch (...) {
    release(block, count * size + padding);
    throw;
  }
  return block + padding;
}

template <class Release> void __delete_elements(void* array, size_t size, size_t padding, __element_action destroy, Release release) {
  if (!array) return;
  size_t count = padding ? ((size_t*)array)[-1] : 0;
  try {
    __cxa_vec_dtor(array, count, size, destroy);
  } catch (...) {
    release((char*)array - padding, count * size + padding);
    throw;
  }
  release((char*)array - padding, count * size + padding);
}

}

namespace abi = __cxxabiv1;
