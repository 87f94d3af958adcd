import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatExactSize, parseCount, parseSize } from './sizes';

test.each([
  ['0', 0],
  ['4096', 4096],
  ['64K', 64_000],
  ['64 kb', 64_000],
  ['1.5 GB', 1_500_000_000],
  ['2GiB', 2 ** 31],
])('%s is %d bytes', (text, bytes) => expect(parseSize(text)).toBe(bytes));

test.each(['', '-1', '1.5', '1e9', '2 X', '1,000', '99999T'])('"%s" is not a size', (text) => {
  expect(parseSize(text)).toBeUndefined();
});

test('a size is shown in the largest unit that keeps it exact', () => {
  expect([2e9, 1.5e9, 64e3, 65_536].map(formatExactSize)).toEqual(['2 GB', '1.5 GB', '64 KB', '65536 B']);
  const sizes = fc.tuple(fc.nat(99_999), fc.nat(10)).map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(sizes, (bytes) => parseSize(formatExactSize(bytes)) === bytes),
    { seed: 1 },
  );
});

test('a count starts at 1', () => {
  expect(['1', '20', '0', '', '1.5', '-3'].map(parseCount)).toEqual([
    1,
    20,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
