import { describe, expect, test } from 'vitest';
import { USER_FILE } from '../diagnostic';
import { tokenize } from '../lexer';
import { firstError, lastDeclaration, parse } from '../testing/fixtures';
import { PredefinedMacros } from './macros';
import { Preprocessor } from './preprocessor';

function preprocess(source: string) {
  const none = new PredefinedMacros([]);
  const host = { include: () => ({ macros: [] }), hasInclude: (name: string) => name === 'sys/x.h' };
  const { tokens } = new Preprocessor(tokenize(source, USER_FILE), { library: none, program: none }, host, []).run();
  return tokens.map(({ text }) => text).join(' ');
}

describe('macros', () => {
  test.each([
    ['#define A A + B\n#define B A\nA', 'A + A'],
    ['#define F(x) [x]\nF F(F(1)) F\n((a, b))', 'F [ [ 1 ] ] [ ( a , b ) ]'],
    ['#define F (x)\nF', '( x )'],
    ['#define F(x) x G\n#define G(x) x F\nF(1)(2)(3)', '1 2 3 G'],
    ['#define I(x) x\n#define A I(A) 1\nI(A)', 'A 1'],
    [
      '#define S(x) #x\n#define T(x) S(x)\n#define N 4\nS(N) T(N) S( a  +b "\\n" ) S()',
      '"N" "4" "a +b \\"\\\\n\\"" ""',
    ],
    ['#define J(a, b, c) a##b##c\nJ(1, 2, 3) J(, x, ) J(<, , <) J(, , ) J(p q, , r s)', '123 x << p qr s'],
    ['#define V(f, ...) f(0, ##__VA_ARGS__)\nV(a) V(b, 1, 2)', 'a ( 0 ) b ( 0 , 1 , 2 )'],
    ['#define E\n#define V(...) 0 __VA_OPT__(, (__VA_ARGS__))\nV() V(E) V(1)', '0 0 0 , ( 1 )'],
    ['#define V(rest...) #rest\nV(a, b)', '"a, b"'],
    ['#define L __LINE__\n\nL __FILE__ __COUNTER__ __COUNTER__\n#line 50 "x"\nL __FILE__', '3 "main.cpp" 0 1 50 "x"'],
    ['#define A 1\n#pragma push_macro("A")\n#undef A\nA\n_Pragma("pop_macro(\\"A\\")") A', 'A 1'],
    ['#define lo\\\nng 1 /* a\nb */ 2 // c \\\n d\nlong', '1 2'],
    ['#define __proto__ constructor\n__proto__ toString', 'constructor toString'],
    ['#define P "d"\n"%"P', '"%" "d"'],
  ])('%j', (source, result) => expect(preprocess(source)).toBe(result));
});

describe('conditions', () => {
  test.each([
    ['1 + 2 * 3 == 7 && !unknown', true],
    ['-1 < 0u', false],
    ['0 && 1 / 0', false],
    ['defined A && defined(A) && !defined B && A == 2', true],
    ["'a' == 97 ? true : false", true],
    ['(1 << 40) >> 39 == 2 and not 0', true],
    ['__has_include(<sys/x.h>) && !__has_include("y")', true],
  ])('%s', (condition, holds) => {
    expect(preprocess(`#define A 2\n#if ${condition}\nyes\n#else\nno\n#endif`)).toBe(holds ? 'yes' : 'no');
  });

  test('a skipped group may hold anything', () => {
    expect(preprocess("#if 0\nit's @\n#bad\n#if (\n#else\nx\n#endif\n#elif 1\ny\n#elif 1 / 0\n#else\nz\n#endif")).toBe(
      'y',
    );
  });
});

test.each([
  ['\n#if 1\n', 2, 'no #endif'],
  ['#endif', 1, 'no #if'],
  ['\n#error too old', 2, '#error too old'],
  ['#inclde <x>', 1, 'not a preprocessor directive'],
  ['#include iostream', 1, 'angle brackets'],
  ['#define F(a) a\n\nF(1, 2)', 3, 'takes 1 argument, not 2'],
  ['#define F(a) a\nF(1', 2, "no closing ')'"],
  ['#define J(a, b) a##b\nJ(+, -)', 2, 'cannot join'],
])('%j is an error', (source, line, text) => {
  expect(firstError(source)).toMatchObject({ at: { line }, message: expect.stringContaining(text) });
});

test('#pragma pack reaches the classes after it', () => {
  const { unit } = parse('#pragma pack(push, 2)\nstruct A {};\n#pragma pack(pop)\nstruct B {};');
  expect(unit.declarations).toMatchObject([{ defines: { packing: 2 } }, { defines: { packing: undefined } }]);
});

test('trigraphs end with C++14', () => {
  const source = 'auto s = "??!";';
  expect(lastDeclaration(source, { standard: 'c++14' })).toContain('[124]');
  expect(lastDeclaration(source)).toContain('[63 63 33]');
});
