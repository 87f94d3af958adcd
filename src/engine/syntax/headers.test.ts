import { expect, test } from 'vitest';
import { CompileFailure } from './diagnostic';
import { loadHeader } from './index';
import { dialectFor, firstError, lastDeclaration, lastStatement, libraryOf, parse } from './testing/fixtures';
import { outline } from './testing/outline';

const library = libraryOf({
  base: '#define ONE 1\nnamespace std { struct X {}; }',
  top: '#include <base>\nint size = SIZE; void modern() noexcept;',
  check:
    '#pragma unwind textual\n#undef LEVEL\n#ifdef QUIET\n#define LEVEL 0\n#else\n#define LEVEL __UW_LAYOUT_POINTER_SIZE\n#endif',
  refused: '#error "not on this compiler"',
  lazy: 'void f() { + }',
  ping: '#include <pong>',
  pong: '#include <ping>',
});
const options = { library };

test('a header is parsed once, and brings what it includes', () => {
  const [{ header, line }] = parse('\n#include <top>\n#include <top>', options).unit.includes;
  expect(line).toBe(2);
  expect(header).toBe(loadHeader('top', dialectFor(), library));
  expect(header.includes.map(({ name }) => name)).toEqual(['base']);
  expect(lastStatement('#include <top>\nint a;', 'std::X * a = ONE;', options)).toContain(
    '(pointer type:std::X) (copy 1)',
  );
});

test('a program sees only what it includes, and leaves no trace for the next', () => {
  parse('#include <base>\n#undef ONE\nnamespace std { struct Y; int X; }', options);
  expect(lastStatement('int a;', 'std::X * a;', options)).toBe('(std::X * a)');
  expect(lastStatement('#include <base>\nint a;', 'std::Y * a * ONE;', options)).toBe('((std::Y * a) * 1)');
  expect(lastStatement('#include <base>\nint a;', 'std::X * a;', options)).toContain('declare');
});

test("the user's macros and standard do not reach into a header", () => {
  const { unit, problems } = parse('#define SIZE 4\n#include <top>', { library, standard: 'c++98' });
  expect(problems).toEqual([]);
  expect(outline(unit.includes[0].header.declarations[0])).toContain('(copy SIZE)');
});

test('a textual header is obeyed at each include, and only the library sees the profile', () => {
  const source =
    '#include <check>\nint a = LEVEL\n#define QUIET\n#include <check>\n+ LEVEL + __UW_LAYOUT_POINTER_SIZE;';
  expect(lastDeclaration(source, options)).toContain('((8 + 0) + __UW_LAYOUT_POINTER_SIZE)');
});

test("a header's #error is reported at the include", () => {
  expect(firstError('\n#include <refused>', options)).toMatchObject({
    at: { file: 'main.cpp', line: 2 },
    message: 'not on this compiler',
  });
  expect(loadHeader('refused', dialectFor(), library)).toBeUndefined();
  expect(firstError('#include <ping>', options)?.message).toContain('include each other');
});

test('one dialect leaves no trace in the tokens that the next one reads', () => {
  const shared = libraryOf({
    both: '#ifdef _WIN32\n#define char16_t short\nint a[1];\n#endif\nchar16_t f() { return 8 >> 1; }',
  });
  const outlineFor = (compiler: 'gcc' | 'vc6') =>
    outline(loadHeader('both', dialectFor({ compiler }), shared)!.declarations.at(-1));
  expect(outlineFor('gcc')).toBe('(declare [(f (function char16_t) ((block [(return (8 >> 1))])))])');
  expect(outlineFor('vc6')).toBe('(declare [(f (function short) ((block [(return (8 >> 1))])))])');
});

test('a library body is not parsed until it is asked for', () => {
  const { declarations, problems } = loadHeader('lazy', dialectFor(), library)!;
  expect(problems).toEqual([]);
  expect(() => outline(declarations)).toThrow(CompileFailure);
});
