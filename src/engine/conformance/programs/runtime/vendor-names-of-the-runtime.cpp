// What programs take from the real runtimes by name, and the corners of the error classes.
#include <cerrno>
#include <cstdio>
#include <cxxabi.h>
#include <exception>
#include <stdexcept>
#include <system_error>
#include <typeinfo>

static_assert(std::is_polymorphic_v<std::type_info> && __cpp_lib_uncaught_exceptions >= 201411);

struct Pasted : std::exception {
#ifdef __GLIBCXX__
  const char* what() const _GLIBCXX_TXN_SAFE_DYN _GLIBCXX_NOTHROW override { return "libstdc++"; }
#else
  const char* what() const _NOEXCEPT override { return "libc++"; }
#endif
};

int main() {
  std::runtime_error source("text"), target(std::move(source));
  std::printf("[%s] [%s]\n", source.what(), target.what());

  for (int code : {ENOSR, EDQUOT, 200}) {
    std::error_code error(code, std::system_category());
    std::printf("%s: %s\n", error.default_error_condition().category().name(), error.message().c_str());
  }

  try {
    std::__throw_out_of_range("100%s");
  } catch (const std::out_of_range& error) {
    std::puts(error.what());
  }

#ifdef __GLIBCXX__
  std::printf("%zu\n", typeid(int).hash_code());
  std::set_terminate(__gnu_cxx::__verbose_terminate_handler);
#endif
  throw Pasted();
}
