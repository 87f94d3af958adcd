// One small program for each moment that the stage shows. The tests and the README's picture share them.

const NOISY = `#include <cstdio>
struct Noisy {
  const char* name;
  ~Noisy() { std::printf("~%s\\n", name); }
};
`;

export const UNWINDING = `#include <iostream>
#include <stdexcept>
struct File { ~File() { std::cout << "closed\\n"; } };
struct Lock { ~Lock() { std::cout << "unlocked\\n"; } };

void save() {
  File file;
  Lock lock;
  throw std::runtime_error("disk full");
}
void commit() { Lock journal; save(); }

int main() {
  try { commit(); }
  catch (int code) { return code; }
  catch (std::exception& e) {
    std::cout << e.what();
  }
}
`;

export const HALF_BUILT = `struct Vehicle { ~Vehicle() {} };
struct Engine { ~Engine() {} };
struct Radio { Radio() { throw 7; } ~Radio() {} };
struct Horn { ~Horn() {} };
struct Car : Vehicle {
  Engine engine;
  Radio radio;
  Horn horn;
  Car() {}
};
int main() {
  try { Car car; } catch (int) {}
}
`;

export const SLICE_AND_RETHROW = `struct Error { int code = 1; virtual ~Error() {} };
struct Timeout : Error { int seconds = 30; };
void fetch() {
  try {
    throw Timeout();
  } catch (Error copy) {
    throw;
  }
}
int main() {
  try {
    fetch();
  } catch (Timeout& late) {
    return late.seconds;
  }
}
`;

export const UNCAUGHT = `${NOISY}void work() {
  Noisy inner = {"inner"};
  throw 42;
}
int main() {
  Noisy outer = {"outer"};
  std::printf("half a line");
  work();
}
`;

export const SPECIFICATION = `void parse() throw(int) {
  throw 'c';
}
int main() {
  try {
    parse();
  } catch (char) {
    return 0;
  }
}
`;

export const NOEXCEPT = `${NOISY}void risky() { Noisy inner = {"inner"}; throw 1; }
void promised() noexcept {
  Noisy outer = {"outer"};
  risky();
}
int main() {
  try { promised(); } catch (...) {}
}
`;

export const TWO_AT_ONCE = `struct Guard {
  ~Guard() noexcept(false) { throw 'b'; }
};
void work() {
  Guard guard;
  throw 1;
}
int main() {
  try { work(); } catch (...) {}
}
`;

/** @param {string} lastCall */
export const terminateWith = (lastCall) => `#include <cstdlib>
#include <exception>
${NOISY}Noisy global = {"global"};
void last_words() { ${lastCall}; }
int main() {
  std::set_terminate(last_words);
  throw 1;
}
`;

/** For a heap of 1 GB. */
export const RESERVE = `#include <new>
char* reserve = new char[600000000];
void release() {
  delete[] reserve;
  reserve = 0;
  std::set_new_handler(0);
}
int main() {
  std::set_new_handler(release);
  char* image = new char[700000000];
  try {
    char* copy = new char[700000000];
    delete[] copy;
  } catch (std::bad_alloc&) {}
  delete[] image;
}
`;

export const LEAK = `void work() {
  int* numbers = new int[10];
  throw 1;
  delete[] numbers;
}
int main() {
  try { work(); } catch (int) {}
}
`;

/** @param {string} pointer @param {string} destructor */
const pairOf = (pointer, destructor) => `#include <memory>
#include <new>
struct Pair {
  ${pointer} first;
  ${pointer} second;
  Pair() : first(new int(1)), second(new int(2)) {}
  ${destructor}
};
int main() {
  try { Pair pair; } catch (std::bad_alloc&) {}
}
`;

export const RAW_PAIR = pairOf('int*', '~Pair() { delete first; delete second; }');
export const OWNING_PAIR = pairOf('std::unique_ptr<int>', '');
