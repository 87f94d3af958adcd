// A handler for SIGABRT runs, and the program still ends when it returns.
#include <csignal>
#include <cstdio>
#include <cstdlib>

void on_signal(int number) { std::printf("signal %d\n", number); }

int main() {
  std::signal(SIGINT, on_signal);
  std::raise(SIGINT);
  std::signal(SIGABRT, on_signal);
  throw 1;
}
