// g++ 12 accepts every program in the first list. It rejects those in the second, except the dead local, which Clang does.
import { expect, test } from 'vitest';
import { runProgram } from '../..';

const CONSTANT: [title: string, declarations: string, expression: string, value: number][] = [
  ['unsigned wrap', '', '(0u - 1) / 2 + static_cast<signed char>(200)', 2147483591],
  ['64 bits', '', '(1ull << 63) * 2 + -7 / 2 + -7 % 2 + 10', 6],
  ['a shift into the sign bit', '', '(1 << 31) < 0', 1],
  ['float rounding', '', '(16777216.f + 1.f == 16777216.f) + int(2.9)', 3],
  ['an operand that is not evaluated', 'int x;', '(false && x) + (true ? 4 : throw 1)', 4],
  ['deep recursion', 'constexpr int f(int n) { return n ? 1 + f(n - 1) : 0; }', 'f(500)', 500],
  ['repeated calls', 'constexpr long f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }', 'f(24)', 46368],
  [
    'loops',
    'constexpr int f() { int s = 0; for (int i = 0; i < 99; ++i) { if (i % 2) continue; if (i > 8) break; s += i; } do s++; while (s < 3); return s; }',
    'f()',
    21,
  ],
  [
    'a switch',
    'constexpr int f(int n) { int s = 0; switch (n) { case 1: s += 1; case 2: { s += 2; break; } default: s = 9; } return s; }',
    'f(1) * 100 + f(2) * 10 + f(7)',
    329,
  ],
  [
    'a sieve',
    'constexpr int f() { bool out[1000] = {}; int n = 0; for (int i = 2; i < 1000; i++) if (!out[i]) { n++; for (int j = i * i; j < 1000; j += i) out[j] = true; } return n; }',
    'f()',
    168,
  ],
  [
    'references',
    'constexpr void swap(int& a, int& b) { int t = a; a = b; b = t; } constexpr int f() { int a[] = {1, 2}; swap(a[0], a[1]); for (int& i : a) i *= 3; return a[0] * 10 + a[1]; }',
    'f()',
    63,
  ],
  [
    'strings',
    'constexpr int length(const char* s) { const char* p = s; while (*p) ++p; return p - s; } constexpr char text[8] = "abc";',
    'length("hello") * 10 + length(text) + text[7]',
    53,
  ],
  [
    'constructors and bases',
    'struct A { int a; constexpr A(int a) : a(a) {} }; struct B : A { int b = a + 1; constexpr B() : B(4) {} constexpr B(int i) : A(i) {} }; constexpr B b; constexpr const A& a = b;',
    'static_cast<const B&>(a).b',
    5,
  ],
  [
    'copies',
    'struct P { int v[2]; }; constexpr int f() { P a{{1, 2}}; P b = a; b.v[0] = 7; a = b; b.v[1] = 0; return a.v[0] * 10 + a.v[1]; }',
    'f()',
    72,
  ],
  ['member initialisers of an aggregate', 'struct P { int x; int y = x * 2; };', 'P{4}.y', 8],
  ['a union', 'union U { int i; char c; constexpr U(char c) : c(c) {} };', "U('a').c", 97],
  [
    'bit-fields',
    'struct B { unsigned u : 3; int s : 3; }; constexpr int f() { B b{7, 3}; b.u += 2; b.s = b.s + 2; return b.u * 10 + b.s; }',
    'f()',
    7,
  ],
  [
    'lambdas',
    'constexpr int f(int n) { int calls = 0; auto add = [n, &calls](int i) { calls++; return i + n; }; int sum = add(add(1)); return sum * 10 + calls; }',
    'f(3)',
    72,
  ],
  ['function pointers', 'constexpr int twice(int i) { return 2 * i; } constexpr int (*p)(int) = twice;', 'p(4)', 8],
  [
    'member pointers',
    'struct A { int a; constexpr int get() const { return a; } }; struct B : A {}; constexpr B b{{6}}; constexpr int B::*m = &A::a;',
    'b.*m + (b.*&A::get)()',
    12,
  ],
  [
    'addresses of statics',
    'int a[4], b; constexpr int* end = a + 4;',
    '(end - &a[1]) + (end > a) + (a != &b) + (&b != nullptr)',
    6,
  ],
  [
    'C library functions',
    '#include <cmath>\n#include <cstring>\n',
    'int(std::sqrt(16.0) + std::pow(2.0, 3.0)) + std::strlen("abc")',
    15,
  ],
  ['an extended temporary', 'constexpr const int& r = 5;', 'r', 5],
  ['an empty object that is not constant', 'struct Tag {} tag; constexpr int f(Tag) { return 2; }', 'f(tag)', 2],
  ['a huge array of zeros', 'constexpr int a[1000000] = {3};', 'a[0] + a[999999]', 3],
];

const NOT_CONSTANT: [title: string, declarations: string, expression: string, reason: RegExp][] = [
  ['signed overflow', '', '2147483647 + 1', /overflows int/],
  ['division by zero', '', '1 / 0', /divides by zero/],
  ['a long shift', '', '1 << 32', /shifted by 32/],
  ['a float out of range', '', 'int(1e20)', /does not fit/],
  ['a variable', 'int x = 1;', 'x', /'x' is not constant/],
  ['a const set at run time', 'int f(); const int x = f();', 'x', /'x' is not constant/],
  ['an ordinary function', 'int f() { return 1; }', 'f()', /not constexpr/],
  ['a throw', 'constexpr int f(int n) { return n ? n : throw 1; }', 'f(0)', /throws/],
  ['an index past the end', 'constexpr int a[2] = {};', 'a[2]', /past the end/],
  ['a null pointer', 'constexpr int* p = nullptr;', '*p', /null/],
  ['a dead local', 'constexpr const int* f() { int i = 1; const int* p = &i; return p; }', '*f()', /lifetime/],
  ['the other member of a union', 'union U { int i; char c; }; constexpr U u{1};', 'u.c', /active member/],
  ['a mutable member', 'struct S { mutable int i; }; constexpr S s{1};', 's.i', /mutable/],
  ['a change to a static', 'int x; constexpr int f(int& r) { return r = 1; }', 'f(x)', /changes 'x'/],
  [
    'a wrong downcast',
    'struct A {}; struct B : A { int b; }; constexpr A a{};',
    'static_cast<const B&>(a).b',
    /not a B/,
  ],
  ['endless recursion', 'constexpr int f(int n) { return f(n + 1); }', 'f(0)', /512 nested calls/],
  ['an endless loop', 'constexpr int f(int n) { while (n) {} return 0; }', 'f(1)', /limit of \d+ steps/],
];

test.each(CONSTANT)('%s', (_, declarations, expression, value) => {
  const source = `${declarations}
    template <long long N> struct Fixed { static const long long value = N; };
    extern "C" int printf(const char*, ...);
    int main() { printf("%lld", Fixed<(${expression})>::value); }`;
  const { stdout, diagnostics } = runProgram({ source, compiler: 'gcc' });
  expect(stdout, diagnostics.at(0)?.message).toBe(String(value));
});

test.each(NOT_CONSTANT)('%s is not constant', (_, declarations, expression, reason) => {
  const { diagnostics, steps } = runProgram({
    source: `${declarations} constexpr int v = ${expression}; int main() {}`,
    compiler: 'gcc',
  });
  expect(steps).toBe(0);
  expect(diagnostics.map(({ message }) => message).join('\n')).toMatch(reason);
});
