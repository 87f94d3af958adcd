import { expect, test } from 'vitest';
import { runProgram } from '../engine';
import { ENDING_CHOICES, holds, predictsOutput } from './question';

const run = (body: string) =>
  runProgram({ source: `#include <cstdio>\nint main() { ${body} }`, compiler: 'gcc', maxSteps: 1000 });

test.each([
  ['return 3;', 'It exits normally'],
  ['throw 1;', 'It aborts'],
  ['int* p = 0; *p = 1;', 'It crashes, or its behaviour is undefined'],
  ['for (;;) {}', 'It never ends'],
  ['nonsense', 'It does not compile'],
])('of the ready-made choices, %s fits only "%s"', (body, text) => {
  const result = run(body);
  expect(ENDING_CHOICES.filter(({ when }) => holds(when, result)).map((choice) => choice.text)).toEqual([text]);
});

test.each([
  [{ prints: ['one', 'two'] }, true],
  [{ prints: ['two', 'one'] }, false],
  [{ prints: ['one', 'one'] }, false],
  [{ omits: ['three'], exitCode: 4 }, true],
  [{ omits: ['two'] }, false],
  [{ exitCode: 0 }, false],
  [{ reports: 'oops' }, true],
  [{ reports: 'one' }, false],
  [{ finding: 'leak' }, true],
  [{ finding: 'none' }, false],
  [{ prints: [''] }, false],
])('%j holds: %s', (expectation, isRight) => {
  const result = run('puts("one"); puts("two"); fputs("oops", stderr); new int; return 4;');
  expect(holds(expectation, result)).toBe(isRight);
});

test('a program that does not build answers no question about its output', () => {
  expect(holds({ omits: ['one'] }, run('nonsense'))).toBe(false);
});

test('a prediction may be spaced differently, and nothing else', () => {
  const result = run('puts("one"); puts("two");');
  expect([' one  two', 'one\ntwo\n', 'two one', 'onetwo'].map((text) => predictsOutput(text, result))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
