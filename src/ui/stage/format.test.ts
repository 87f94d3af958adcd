import { expect, it } from 'vitest';
import { formatBytes } from './format';

it.each([
  [0, '0 B'],
  [999, '999 B'],
  [1000, '1 kB'],
  [999_999, '1 MB'],
  [1_812_000_000, '1.81 GB'],
  [2 ** 64, '18.4 EB'],
])('formats %d bytes as %s', (bytes, text) => {
  expect(formatBytes(bytes).replace('\u00a0', ' ')).toBe(text);
});
