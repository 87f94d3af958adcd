// std: c++98
#include <cstdio>
struct Noisy {
  const char* name;
  Noisy(const char* name) : name(name) { std::printf("+%s\n", name); }
  ~Noisy() { std::printf("-%s\n", name); }
};
Noisy plain("plain");
Noisy late __attribute__((init_priority(900))) ("late"), sibling("sibling");
__attribute__((init_priority(300))) Noisy early("early");
static void first() __attribute__((constructor(200))), never();
static void first() { std::puts("first"); }
static void never() { std::puts("never"); }
__attribute__((constructor(900))) void tied() { std::puts("tied"); }
__attribute__((constructor)) void start() { std::puts("start"); }
__attribute__((destructor(200))) void last() { std::puts("last"); }
__attribute__((destructor)) void stop() { std::puts("stop"); }
__attribute__((destructor)) static void stopSooner() { std::puts("stop sooner"); }
int main() { static Noisy local("local"); }
