import { describe, expect, test } from 'vitest';
import { compile } from '../compile';
import { dialectOf, findProfile } from '../profiles';
import illFormed from './ill-formed.txt?raw';

function problemsOf(source, compiler = 'gcc', standard) {
  const whole = /\bmain\(/.test(source) ? source : `${source}\nint main() {}`;
  return compile(whole, dialectOf(findProfile(compiler), standard)).problems;
}

const first = (severity, ...given) => problemsOf(...given).find((problem) => problem.severity === severity);

describe('a program that GCC 12 rejects', () => {
  const rows = illFormed
    .trim()
    .split('\n')
    .map((line) => line.split('  // '));
  test.each(rows)('%s', (source, message) => {
    expect(first('error', source)).toMatchObject({
      refusal: 'compile-error',
      message: expect.stringContaining(message),
    });
  });
});

describe('a hint', () => {
  test.each([
    ['#include <iostream>\nint main() { cout << 1; }', "Did you mean 'std::cout'?"],
    ['int main() { std::vector<int> v; }', "Add '#include <"],
    ['#include <iostream>\nint main() { std::map<int, int> m; }', "Add '#include <map>'"],
    ['int main() { int counter; countr = 1; }', "Did you mean 'counter'?"],
    ['int main() { later(); }\nvoid later() {}', 'its declaration on line 2 must come before'],
    ['int main() { try { int inside; } catch (...) { inside = 1; } }', 'exists only until the end of its block'],
    ['enum class Light { green }; Light l = green;', "Did you mean 'Light::green'?"],
    ['struct A { explicit A(int); }; A a = 1;', 'the conversion is explicit'],
    ['int _tmain(int argc, _TCHAR* argv[]) {}', "belongs to the Windows compilers: write 'char'"],
    ['int _tmain() {} // in place of main()', "belongs to the Windows compilers: write 'main'"],
  ])('%s', (source, hint) => expect(first('error', source).message).toContain(hint));
});

describe('a warning', () => {
  test.each([
    ['struct A {}; struct B : A {}; void f() { try {} catch (A&) {} catch (B&) {} }', 'will never run'],
    ['struct A { virtual ~A() {} }; void f() { try {} catch (A) {} }', 'by value slices'],
    ['void f() noexcept { throw 1; }', 'will always call terminate'],
    ['struct A { ~A() { throw 1; } };', 'a destructor is noexcept unless'],
    ["void f() throw(int) { throw 'c'; }", 'will always call unexpected', 'gcc', 'c++14'],
    ['void f() throw(int) {}', 'ignores this exception specification', 'vs2013'],
    ['int* f() { int local; return &local; }', 'will dangle'],
    ['#include <cstdlib>\nvoid f() { system("pause"); }', 'is a Windows command'],
  ])('%s', (source, message, ...dialect) => expect(first('warning', source, ...dialect).message).toContain(message));

  test.each([
    'struct A {}; struct B : A {}; void f() { try {} catch (B&) {} catch (A&) {} }',
    'struct A {}; struct B : private A {}; void f() { try {} catch (A&) {} catch (B&) {} }',
    'void f() noexcept { try { throw 1; } catch (int) {} }',
  ])('is not given for %s', (source) => expect(problemsOf(source)).toEqual([]));
});

describe('a slip', () => {
  test.each(['void f() { register int x; }', 'void f(int x) { [x, x] {}; }', 'void* f(void* p) { return p + 1; }'])(
    'is a warning on GCC and an error on Clang: %s',
    (source) => {
      expect(problemsOf(source, 'gcc').map(({ severity }) => severity)).toEqual(['warning']);
      expect(first('error', source, 'clang')).toBeDefined();
    },
  );
});

test('an error inside a library template is reported at the line that uses it', () => {
  const source = '#include <algorithm>\nstruct P {};\nint main() {\n  P p[2];\n  std::sort(p, p + 2);\n}';
  expect(first('error', source)).toMatchObject({
    at: { file: 'main.cpp', line: 5 },
    message: expect.stringContaining("no operator '<'"),
  });
});

test('a list of references is an error', () => {
  const { problems } = compile('#include <vector>\nstd::vector<int&&> v{1, 2};', dialectOf(findProfile('gcc')));
  expect(problems[0].refusal).toBe('compile-error');
});

test('a standard name that the library lacks is unsupported, not wrong', () => {
  expect(first('error', '#include <iostream>\nint main() { std::wcout << 1; }').refusal).toBe('unsupported');
});

test.each([
  'template <int N> struct A : A<N + 1> {}; A<0> a;',
  'template <int N> void f() { f<N + 1>(); } void g() { f<0>(); }',
  'template <class T> struct A { typedef typename A<T*>::type type; }; A<int>::type a;',
])('a runaway template reaches the limit: %s', (source) => expect(first('error', source).refusal).toBe('limit'));

test.each([
  ['void f(int n) { typedef int Row[n]; }', 'c++17'],
  ['void f(int n) { int a[n][n]; a + 1; }', 'c++17'],
  ['namespace std { void tidy(); } int main() { std::tidy(); }', 'c++17'],
  ['extern "C" int daylight; int main() { return daylight; }', 'c++17'],
  ['int level = __INCLUDE_LEVEL__;', 'c++17'],
  ['template <double> struct A {}; A<0.5> a;', 'c++20'],
  ['constexpr int f() { delete new int; return 1; } static_assert(f());', 'c++20'],
  ['template <class T> struct A { A(T); }; template <class T> using B = A<T>; B b(1);', 'c++20'],
])('what the language lacks here is unsupported, not wrong: %s', (source, standard) =>
  expect(first('error', source, 'gcc', standard).refusal).toBe('unsupported'),
);
