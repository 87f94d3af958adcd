// std: c++17
#include <cstdio>

struct Error {
  Error() {}
  Error(const Error&) { std::printf(" copied"); }
  Error(Error&&) { std::printf(" moved"); }
};

void caughtByValue() {
  try {
    throw Error();
  } catch (Error caught) {
    throw caught;
  }
}

void caughtThenTried() {
  try {
    throw Error();
  } catch (Error caught) {
    try {
      throw caught;
    } catch (Error&) {
    }
  }
}

void parameterInFunctionTry(Error parameter) try {
  throw parameter;
} catch (Error&) {
}

void parameterInItsHandler(Error parameter) try {
  throw 1;
} catch (int) {
  throw parameter;
}

#define SHOW(call)    \
  std::printf(#call); \
  try {               \
    call;             \
  } catch (Error&) {  \
  }                   \
  std::puts("")

int main() {
  SHOW(caughtByValue());
  SHOW(caughtThenTried());
  SHOW(parameterInFunctionTry(Error()));
  SHOW(parameterInItsHandler(Error()));
}
