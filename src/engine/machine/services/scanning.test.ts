import { expect, test } from 'vitest';
import { ERANGE } from './errno';
import { FakeGuest } from './fake-guest';

/** The value, the number of characters used, and errno. */
function scan(service: string, text: string, ...options: number[]) {
  const guest = new FakeGuest();
  const [start, end, error] = [guest.store(text), guest.allocate(8), guest.allocate(8)];
  const value = guest.call(service, start, end, ...options, error);
  return [value, guest.readPointer(end) - start, Number(guest.readInteger(error, 4, true))];
}

test.each([
  [' \t-42abc', 10, [-42n, 5, 0]],
  ['0x1fZ', 0, [31n, 4, 0]],
  ['0x', 16, [0n, 1, 0]],
  ['0178', 0, [15n, 3, 0]],
  ['zz', 36, [1295n, 2, 0]],
  ['  +', 10, [0n, 0, 0]],
  ['-2147483648', 10, [-2147483648n, 11, 0]],
  ['2147483648', 10, [2147483647n, 10, ERANGE]],
  [`-${'9'.repeat(40)}`, 10, [-2147483648n, 41, ERANGE]],
])('%j in base %d as an int', (text, base, expected) => {
  expect(scan('scan_integer', text, base, 4, 1)).toEqual(expected);
});

test('an unsigned number may be negated, but not too large', () => {
  expect(scan('scan_integer', '-1', 10, 8, 0)).toEqual([-1n, 2, 0]);
  expect(scan('scan_integer', '18446744073709551616', 10, 8, 0)).toEqual([2n ** 64n - 1n, 20, ERANGE]);
});

test.each([
  ['1.5e+3x', 8, [1500, 6, 0]],
  ['1e+', 8, [1, 1, 0]],
  ['-.5-', 8, [-0.5, 3, 0]],
  ['-.', 8, [0, 0, 0]],
  ['0x1.8p1', 8, [3, 7, 0]],
  ['-Infinity', 8, [-Infinity, 9, 0]],
  ['0e-999', 8, [0, 6, 0]],
  ['1e-999', 8, [0, 6, ERANGE]],
  ['1e39', 4, [Infinity, 4, ERANGE]],
])('%j as a floating number of %d bytes', (text, size, expected) => {
  expect(scan('scan_floating', text, size)).toEqual(expected);
});
