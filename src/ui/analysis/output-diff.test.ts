import { expect, it } from 'vitest';
import { diffOutput } from './output-diff';

const diff = (base: string, output: string) => diffOutput(base, output).map(({ kind, text }) => `${kind} ${text}`);

it('marks added and missing lines', () => {
  expect(diff('a\nb\nc\n', 'a\nc\nd\n')).toEqual(['same a', 'missing b', 'same c', 'added d']);
});

it('shows its own address where lines differ in nothing else', () => {
  expect(diff('at 0x55d0c0\n', 'at 00A1F3C8\n')).toEqual(['same at 00A1F3C8']);
});

it('folds long runs, also when the outputs have nothing in common', () => {
  const lines = (prefix: string) => Array.from({ length: 5000 }, (_, index) => prefix + index).join('\n');
  expect(diff(lines('a'), lines('a'))).toContain('skipped 4,990 more lines');
  expect(diff(lines('a'), lines('b'))).toHaveLength(82);
});
