import { describe, expect, test } from 'vitest';
import { firstError, type Options, parse } from '../testing/fixtures';
import { outline } from '../testing/outline';

describe('the first error', () => {
  test.each([
    ['int main() {\n int a = 1\n\n return a;\n}', 2, "expected ';' at the end of this line"],
    ['struct S {\n int a;\n}\nint main() {}', 3, "';' after the definition of struct 'S'"],
    ['struct S {\n}\nS make();', 2, "';' after the definition"],
    ['struct S {\n int a = 1\n int b;\n};', 2, "expected ';'"],
    ['int main() {\n if (1) {\n}\n\n', 3, "the '{' on line 1 is never closed"],
    ['void f() {\nint main() {\n}', 2, 'inside another function'],
    ['void f() {}\n}\n', 2, 'closes nothing'],
    ['void f() {\n g(1, 2;\n}', 2, "expected ')' before ';'"],
    ['void f() {\n try {}\n int a;\n}', 3, "expected 'catch'"],
    ['void f() {\n try {} catch (...) {}\n catch (int) {}\n}', 2, 'must be the last handler'],
    ['void f() {\n if (1); {}\n else {}\n}', 3, "'else' has no 'if'"],
    ['void f();\n{\n}', 2, "remove the ';'"],
    ['int a;\na = 1;', 2, 'inside a function'],
    ['int new;', 1, "'new' is a keyword"],
    ['class D extends B {};', 1, 'after a colon'],
    ['struct S\n int a;\n};', 1, "or '{' after 'struct S'"],
    ['int main( {\n return 0;\n}', 1, 'the type of a parameter'],
    ['int a = 09;', 1, 'octal'],
    ["char c = '';", 1, 'cannot be empty'],
    ['\nauto s = "abc;\n', 2, 'no closing "'],
    ['int a;\n/* never', 2, 'never closed'],
    ['int a = 1 @ 2;', 1, "stray '@'"],
    ['short long a;', 1, "'short long' is not a type"],
  ])('%j', (source, line, text) => {
    expect(firstError(source)).toMatchObject({
      at: { line },
      message: expect.stringContaining(text),
      refusal: 'compile-error',
    });
  });
});

test('parsing goes on after an error, and keeps what was sound', () => {
  const { unit, problems } = parse('void f() {\n a = ;\n b;\n if (+) { c; } else { d; }\n e;\n}\nint = 1;\nint z;');
  expect(problems.map(({ at }) => at.line)).toEqual([2, 4, 7]);
  expect(outline(unit.declarations)).toBe('[(declare [(f (function void) ((block [b e])))]) (declare [(z int)])]');
});

describe('features', () => {
  const old: Options = { standard: 'c++98' };
  test.each<[string, Options, string]>([
    ['void f() noexcept;', old, "'noexcept' needs C++11 or later, and C++98 is selected; older code writes 'throw()'"],
    ['void f() noexcept;', { compiler: 'vs2013' }, 'does not have it'],
    ['constexpr int a = 1;', { compiler: 'vs2013' }, "'constexpr' is C++11"],
    ['int* p = nullptr;', old, "'nullptr' needs C++11"],
    ['auto a = 1;', old, "'auto' as a deduced type"],
    ['template <class> struct A; A<A<int>>* a;', old, "'> >'"],
    ['auto f = [](auto) {};', { standard: 'c++11' }, 'needs C++14'],
    ['auto f() { return 1; }', { standard: 'c++11' }, 'deduced return type'],
    ['void f() throw(int);', {}, 'C++17 removed'],
    ['main() {}', { compiler: 'clang' }, "'int main()'"],
    ['void f() { end: }', {}, 'a label needs a statement'],
  ])('%s is refused by %j', (source, options, text) => expect(firstError(source, options)?.message).toContain(text));

  test.each<[string, Options, number]>([
    ['int noexcept, constexpr = noexcept; void f() { auto int a; }', old, 0],
    ['int a{1}, b{2};', old, 1],
    ['void f() throw(int);', { standard: 'c++14' }, 0],
    ['void f() throw(int);', { compiler: 'vs2022', standard: 'c++17' }, 1],
    ['main() {}', {}, 1],
    ['void f() { const size = unsigned int(1); }', { compiler: 'vc6' }, 1],
    ['void f() { end: }', { compiler: 'clang' }, 0],
    ['__declspec(noreturn) unsigned __int64 (__cdecl* f)(int) throw(...);', { compiler: 'vs2013' }, 0],
  ])('%s is accepted by %j', (source, options, warnings) => {
    expect(parse(source, options).problems.map(({ severity }) => severity)).toEqual(Array(warnings).fill('warning'));
  });

  test.each([
    'template <class T> concept C = true;',
    'template <class T> requires true void f();',
    'void f() { co_return; }',
    'import std;',
    'void f() { asm("nop"); }',
    'void f() { __try {} }',
    '__int128 a;',
    'bool b = __is_layout_compatible(int, int);',
    'typedef int four __attribute__((vector_size(16)));',
    'typedef int wide __attribute__((mode(TI)));',
    'void f(int x) { asm("" : "=r"(x)); }',
    'int a; extern int b asm("a");',
  ])('%s is unsupported', (source) => expect(firstError(source, { standard: 'c++20' })?.refusal).toBe('unsupported'));
});
