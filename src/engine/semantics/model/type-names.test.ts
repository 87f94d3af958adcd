import { expect, test } from 'vitest';
import { recordProgram } from '../..';

test.each([
  'const char*',
  'char* const*',
  'unsigned long',
  'void (*)(int)',
  'int* (*)(int&&, ...)',
  'int (*)[3]',
  'int S::*',
  'void (S::*)() const',
  'std::string*',
  'std::vector<std::string>*',
  'std::map<int, std::vector<char>>*',
  'std::map<int, int, std::greater<int>>*',
  'std::unique_ptr<int[]>*',
  "app::Box<-1, true, 'a', app::Colour::red>*",
])('%s is shown as it is written', (type) => {
  const source = `#include <functional>\n#include <map>\n#include <memory>\n#include <string>\n#include <vector>
    struct S {};
    namespace app { enum class Colour { red }; template <int, bool, char, Colour> struct Box {}; }
    using T = ${type};
    int main() { throw T(); }`;
  const recording = recordProgram({ source, compiler: 'gcc' });
  const thrown = recording.eventsBetween(0, recording.result.steps).find((event) => event.kind === 'throw');
  expect(thrown?.exception.type).toBe(type);
});
