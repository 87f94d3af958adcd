#include <cstddef>
#include <cstdio>
typedef int Wide __attribute__((aligned(16)));
typedef long Loose __attribute__((aligned(1)));
typedef unsigned Byte __attribute__((mode(QI)));
typedef int Long __attribute__((__mode__(__DI__)));
struct Member { char a; int b __attribute__((packed)), c; };
struct Bits { char a; int b : 30 __attribute__((packed)); };
struct Spread { char a; Wide b; };
struct Tight { char a; Loose b; };
struct One { char a __attribute__((aligned(8))), b; };
template <class T> struct Box { T value; };
char largest __attribute__((aligned));
void quiet() __attribute__((nothrow));
void quiet() {}
int main() {
  Wide local = 1;
  Byte small = 255;
  std::printf("%zu %zu %zu %zu\n", offsetof(Member, b), sizeof(Member), sizeof(Bits), offsetof(One, b));
  std::printf("%zu %zu %zu %zu %zu\n", alignof(Wide), sizeof(Spread), sizeof(Tight), sizeof(Box<Wide>), sizeof(Long));
  std::printf("%zu %zu %d %d\n", __alignof__(largest), (std::size_t)&local % 16, ++small, noexcept(quiet()));
}
