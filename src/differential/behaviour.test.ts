import { expect, test } from 'vitest';
import { describeDifference, describeMiscompilation } from './behaviour';

const real = { outcome: 'exit', exitCode: 0, stdout: 'A #1\n~A #1\n', stderr: '' };

test.each([
  [{}, undefined],
  [{ stdout: 'A #1\n~A #2\n' }, 'stdout line 2 is "~A #2", expected "~A #1"'],
  [{ stdout: 'A #1\n' }, 'stdout line 2 is nothing, expected "~A #1"'],
  [{ stderr: 'oops\n' }, 'stderr line 1 is "oops", expected nothing'],
  [{ outcome: 'abort', exitCode: undefined }, 'outcome is abort, expected exit'],
  [{ exitCode: 3 }, 'exit code is 3, expected 0'],
])('describes the difference %j', (change, description) => {
  expect(describeDifference(real, { ...real, ...change })).toBe(description);
});

test('a second destruction of one object is a miscompilation', () => {
  expect(describeMiscompilation(real)).toBeUndefined();
  expect(describeMiscompilation({ ...real, stdout: `${real.stdout}~A #1\n` })).toBe('~A #1 ran twice');
});

test('so is the destruction of an object that was never built', () => {
  expect(describeMiscompilation({ ...real, stdout: `${real.stdout}~A #-77\n` })).toBe(
    '~A #-77 ran on an object that was never built',
  );
});
