import { expect, test } from 'vitest';
import { EDOM, ERANGE } from './errno';
import { FakeGuest } from './fake-guest';

function compute(name: string, values: number[]) {
  const guest = new FakeGuest();
  const error = guest.allocate(8);
  return { value: Number(guest.call(name, error, ...values)), error: Number(guest.readInteger(error, 4, true)) };
}

test.each([
  ['round', [-2.5], -3, 0],
  ['rint', [2.5], 2, 0],
  ['remainder', [7, 2], -1, 0],
  ['pow', [1, NaN], 1, 0],
  ['fmax', [NaN, 2], 2, 0],
  ['copysign', [3, -0], -3, 0],
  ['ldexp', [0.5, 1024], 2 ** 1023, 0],
  ['logb', [5e-324], -1074, 0],
  ['nextafter', [1, 2], 1 + Number.EPSILON, 0],
  ['tgamma', [6], 120, 0],
  ['sqrt', [-1], NaN, EDOM],
  ['log', [0], -Infinity, ERANGE],
  ['exp', [1000], Infinity, ERANGE],
  ['exp', [-1000], 0, ERANGE],
  ['exp', [Infinity], Infinity, 0],
])('%s%j is %d with errno %d', (name, values, value, error) => {
  expect(compute(name, values)).toEqual({ value, error });
});

test.each([
  ['tgamma', 0.5, Math.sqrt(Math.PI)],
  ['lgamma', 100, 359.1342053695754],
  ['erf', 1, 0.8427007929497149],
  ['erfc', 3, 2.209049699858544e-5],
])('%s(%d) is good to 13 digits', (name, x, expected) => {
  expect(compute(name, [x]).value / expected).toBeCloseTo(1, 13);
});
