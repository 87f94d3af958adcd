#include <string>
#include <vector>
namespace app { template <class... T> struct Error {}; template <unsigned N, char C> struct Code {}; }
int main() {
  struct Local {};
  throw app::Error<const char*, std::vector<std::string>, int (*)[3], void (*)(int&), Local, app::Code<3, 'a'>>();
}
