// std: c++20
#include <cstdio>
#include <type_traits>
template <class T> struct Box {
  template <class U> explicit(!std::is_same_v<T, U>) Box(U) {}
  explicit(sizeof(T) > 1) operator bool() const { return true; }
};
static_assert(std::is_convertible_v<int, Box<int>> && !std::is_convertible_v<long, Box<int>> && std::is_constructible_v<Box<int>, long>);
static_assert(std::is_convertible_v<Box<char>, bool> && !std::is_convertible_v<Box<int>, bool>);
static_assert(std::is_same_v<decltype(u8'a'), char8_t> && std::is_same_v<decltype(u8"a"), const char8_t (&)[2]>);
static_assert(std::is_unsigned_v<char8_t> && std::is_same_v<decltype(+u8'a'), int> && !std::is_same_v<char8_t, unsigned char>);
enum class Colour { red, green };
struct Palette { using enum Colour; };
template <class T> const char* name(T colour) {
  switch (colour) {
    using enum Colour;
    case red: return "red";
    case green: return "green";
  }
  return "";
}
int main() {
  char8_t text[] = u8"\u00e9";
  std::printf("%s %zu %d\n", name(Palette::green), sizeof text, text[0]);
}
