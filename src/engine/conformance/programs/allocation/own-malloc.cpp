#include <cstdio>
#include <cstring>
#include <new>
#include <stdexcept>
#include <vector>

alignas(16) static char arena[1 << 18];
static std::size_t used, lastSize;
static int frees;
static bool fails;

extern "C" void* malloc(std::size_t size) noexcept {
  if (fails) return nullptr;
  lastSize = size;
  void* block = arena + used;
  used += (size + 15) / 16 * 16;
  return block;
}
extern "C" void free(void*) noexcept { ++frees; }

int main() {
  std::puts("start");
  frees = 0;
  { std::vector<int> numbers(5); }
  std::printf("%zu %d\n", lastSize, frees);
  operator delete(operator new(0));
  std::printf("%zu %d\n", lastSize, frees);
  free(strdup("abc"));
  std::printf("%zu %d\n", lastSize, frees);

  fails = true;
  std::printf("%d\n", new (std::nothrow) int == nullptr);
  try {
    throw 7;
  } catch (int thrown) {
    std::printf("%d\n", thrown);
  }
  try {
    throw std::runtime_error("needs memory for its text");
  } catch (const std::exception& error) {
    std::puts(error.what());
  }
  std::set_new_handler([] { std::puts("handler"), fails = false; });
  delete new long;
  std::printf("%zu\n", lastSize);
}
