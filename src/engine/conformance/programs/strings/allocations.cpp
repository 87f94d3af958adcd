// A string asks operator new for the same blocks as the real library.
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <stdexcept>
#include <string>
using namespace std;

void* operator new(size_t size) {
  printf("[%zu]", size);
  return malloc(size);
}
void operator delete(void* block) noexcept {
  printf("[-]");
  free(block);
}

int main() {
  {
    runtime_error error("hello"), copy(error), empty("");
  }
  puts(" errors");
  {
    string s;
    for (int i = 0; i < 300; i++) s += 'x';
  }
  puts(" growth");
  for (int size : {15, 16, 22, 23, 24, 31, 32, 100}) {
    string s(size, 'x');
    s = s + "y";
    printf(" %zu\n", s.capacity());
  }
  {
    string s;
    for (int size : {16, 23, 31, 100, 120, 10}) s.reserve(size);
    s = "0123456789012345678901234567";
    s.shrink_to_fit();
    s = "a";
    s.shrink_to_fit();
  }
  puts(" reserve");
  {
    string a(40, 'x'), b(100, 'y');
    b = std::move(a);
    printf("%zu %zu", a.capacity(), b.capacity());
    string c = "0123456789" + b;
  }
  puts(" move");
  {
    ostringstream out;
    for (int i = 0; i < 1200; i++) out << 'x';
    out.str();
  }
  puts(" stream");
}
