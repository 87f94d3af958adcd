import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { repairPaste } from './paste';
import { firstError, parse } from './testing/fixtures';
import oddities from './testing/oddities.cpp?raw';

const nest = (open: string, core: string, close: string) => (count: number) =>
  open.repeat(count) + core + close.repeat(count);
const inFunction = (make: (count: number) => string) => (count: number) =>
  `template <int> struct A { static const int v = 0; A(int); }; struct T; int a; void f() { ${make(count)}; }`;
const macroChain = (count: number, body: (previous: string) => string) =>
  `#define M0 ;\n${Array.from({ length: count }, (_, index) => `#define M${index + 1} ${body(`M${index}`)}\n`).join('')}M${count}`;

describe('nesting is accepted at 250 and refused at 5,000', () => {
  test.each<[string, (count: number) => string]>([
    ['parentheses', inFunction(nest('(', 'a', ')'))],
    ['blocks', inFunction(nest('if (a) {', '', '}'))],
    ['statements', inFunction(nest('while (a) ', 'a', ''))],
    ['prefix operators', inFunction(nest('!', 'a', ''))],
    ['casts', inFunction(nest('(int)', 'a', ''))],
    ['assignments', inFunction(nest('a = ', 'a', ''))],
    ['conditionals', inFunction(nest('a ? ', 'a', ' : a'))],

    ['conversions', inFunction(nest('T(', 'a + 1', ')'))],
    ['template arguments', inFunction(nest('A<', '1', '>::v'))],
    ['pointers', (count) => `int ${'*'.repeat(count)}p;`],
    ['parameters', (count) => `void f(${nest('int(', '', ')')(count)});`],
    ['classes', nest('struct S {', '', '};')],
    ['namespaces', (count) => `namespace ${'n::'.repeat(count)}n {}`],
    ['template heads', (count) => `${'template <class> '.repeat(count)} struct S;`],
    ['macro arguments', (count) => `#define F(x) x\n${nest('F(', ';', ')')(count)}`],
    ['macro definitions', (count) => macroChain(count, (previous) => previous)],
    ['conditions', (count) => `#if ${nest('(', '1', ')')(count)}\n#endif`],
  ])('%s', (_, make) => {
    expect(firstError(make(250))).toBeUndefined();
    expect(firstError(make(5000))?.refusal).toBe('limit');
  });
});

test.each(['auto l = [] {', 'T(x) = [] {'])('%s nests 64 deep', (open) => {
  const make = inFunction(nest(open, '', '};'));
  expect(firstError(make(64))).toBeUndefined();
  expect(firstError(make(65))?.refusal).toBe('limit');
});

describe('a chain is accepted at 1,000 and refused at 2,000', () => {
  test.each<[string, (count: number) => string]>([
    ['sums', nest('', 'a', ' + a')],
    ['commas', nest('', 'a', ', a')],
    ['calls', nest('', 'a', '()')],
    ['else if', nest('if (a) {} else ', 'a', '')],
    ['conditionals', nest('a ? a : ', 'a', '')],
    ['labels', nest('case 1: ', 'a', '')],
    ['sums of sums', (count) => nest('(', 'a', `${' + a'.repeat(100)})`)(count / 100)],
  ])('%s', (_, make) => {
    expect(firstError(inFunction(make)(1000))).toBeUndefined();
    expect(firstError(inFunction(make)(2000))?.refusal).toBe('limit');
  });
});

test('length without depth is no chain', () => {
  expect(firstError(inFunction((count) => 'a.b().c = a + a; a++;'.repeat(count))(3000))).toBeUndefined();
  expect(firstError(`int a[] = {${'f(1) + 2, '.repeat(3000)}};`)).toBeUndefined();
});

test('the size of the source and of macro expansion are bounded', () => {
  expect(firstError(' '.repeat(2 ** 20 + 1))?.refusal).toBe('limit');
  expect(firstError(macroChain(40, (previous) => `${previous} ${previous}`))?.refusal).toBe('limit');
});

test('damaged programs get problems with sound ranges, never an exception', () => {
  const pieces = oddities.match(/\w+|\s+|[^]/g)!;
  const index = fc.nat(pieces.length - 1);
  const edits = fc.array(fc.tuple(index, fc.nat(3), fc.option(index)), { maxLength: 6 });
  const property = fc.property(edits, fc.option(index, { freq: 2 }), (changes, cut) => {
    const damaged = pieces.slice(0, cut ?? undefined);
    for (const [at, removed, inserted] of changes)
      damaged.splice(at, removed, inserted === null ? '' : pieces[inserted]);
    const source = damaged.join('');
    for (const { at, message } of parse(repairPaste(source)).problems) {
      expect(message).not.toContain('undefined');
      expect(at.line).toBeGreaterThan(0);
      expect(at.endLine).toBeGreaterThanOrEqual(at.line);
      expect(at.endLine).toBeLessThanOrEqual(source.split('\n').length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
}, 60_000);
