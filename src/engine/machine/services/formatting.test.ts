import { describe, expect, test } from 'vitest';
import { vs2013 } from '../../profiles/vs2013';
import { FakeGuest } from './fake-guest';

/** A number is passed as a double, and a bigint as an integer. */
function sprintf(format: string, values: (number | bigint | string)[], guest = new FakeGuest()) {
  const slots = guest.allocate(8 * values.length);
  values.forEach((value, index) => {
    if (typeof value === 'number') guest.writeFloat(slots + 8 * index, 8, value);
    else guest.writeInteger(slots + 8 * index, 8, typeof value === 'string' ? guest.store(value) : value);
  });
  const buffer = guest.allocate(2000);
  guest.call('format', buffer, 2000, 0, guest.store(format), slots);
  return guest.readString(buffer);
}

describe('printf agrees with glibc', () => {
  test.each([
    ['%d|%5d|%-5d|%05d|%+d|% d', [-1n, 42n, 42n, -42n, 7n, 7n], '-1|   42|42   |-0042|+7| 7'],
    ['%u %hhu %hd %llu', [-1n, 257n, 65535n, -1n], '4294967295 1 -1 18446744073709551615'],
    ['%#x %#X %#o %#x %.0d %08.3d', [255n, 255n, 8n, 0n, 0n, 5n], '0xff 0XFF 010 0       005'],
    ['%*d|%*d|%.*f', [3n, 1n, -3n, 1n, -1n, 0.5], '  1|1  |0.500000'],
    ['%.0f %.0f %.0f %.2f %.2f', [0.5, 1.5, 2.5, 0.125, 2.675], '0 2 2 0.12 2.67'],
    ['%f %.20f %f', [1e22, 0.1, -0], '10000000000000000000000.000000 0.10000000000000000555 -0.000000'],
    ['%e %.0e %#.0e %.2E', [0, 25, 3, 9.999], '0.000000e+00 2e+01 3.e+00 1.00E+01'],
    [
      '%g %g %g %g %#g %g',
      [100000, 999999.5, 0.0001, 0.00001234, 1, 5e-324],
      '100000 1e+06 0.0001 1.234e-05 1.00000 4.94066e-324',
    ],
    ['%.17g %.3g', [1e23, 99.96], '9.9999999999999992e+22 100'],
    ['%a %.1a %A %a', [1.5, 1.09375, 255, 0], '0x1.8p+0 0x1.2p+0 0X1.FEP+7 0x0p+0'],
    ['%05f|%G', [Infinity, -Infinity], '  inf|-INF'],
    ['%5s|%-5s|%.2s|%s|%c|%%', ['ab', 'ab', 'abc', 0n, 65n], '   ab|ab   |ab|(null)|A|%'],
    ['%p %p %y', [0n, 0xabcn], '(nil) 0xabc %y'],
  ])('%s', (format, values, expected) => {
    expect(sprintf(format, values)).toBe(expected);
  });
});

test('the old Microsoft runtime has its own pointers, exponents and infinity', () => {
  const text = sprintf('%p %g %g %f %ld', [0xabcn, 1e6, Infinity, Infinity, 1n << 32n], new FakeGuest(vs2013));
  expect(text).toBe('00000ABC 1e+006 1.#INF 1.#INF00 0');
});

test('a piece of the text is written, and the whole length returned', () => {
  const guest = new FakeGuest();
  const buffer = guest.store('????????');
  expect(guest.call('format', buffer, 4, 2, guest.store('abcdefgh'), 0)).toBe(8);
  expect(guest.readString(buffer)).toBe('cde');
});

test('a field too wide to hold is refused', () => {
  expect(() => sprintf('%999999999d', [1n])).toThrow('wider than the limit');
});
