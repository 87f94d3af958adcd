// The parts of the Itanium C++ ABI that programs call by name.
#pragma once
#if !__UW_LAYOUT_ABI_IS_ITANIUM
#error <cxxabi.h> belongs to GCC and Clang. With this compiler, typeid(x).name() is already readable
#endif
#include <__c_heap>
#include <typeinfo>

namespace __cxxabiv1 {

extern "C" {

// Knows the names of the program's own types.
char* __cxa_demangle(const char* name, char* buffer, size_t* capacity, int* status) {
  const std::type_info* type = name ? __unwind_type_named(name) : nullptr;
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

std::type_info* __cxa_current_exception_type() noexcept {
  void* thrown = __unwind_current_exception();
  return thrown ? const_cast<std::type_info*>(__unwind_exception_type(thrown)) : nullptr;
}

}

}

namespace abi = __cxxabiv1;
