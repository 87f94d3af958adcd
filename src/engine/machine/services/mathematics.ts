// The functions of <cmath>. Each takes a pointer to errno and then its arguments.
import type { Service } from '../guest';
import { decompose } from './decimal';
import { EDOM, ERANGE, setError } from './errno';

const view = new DataView(new ArrayBuffer(8));

function fromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

function toBits(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** What an invalid operation gives on x86. Its sign bit is set, so it prints as `-nan`. */
const INVALID_BITS = 0xfff8n << 48n;

const roundAway = (x: number): number => (x < 0 ? -Math.round(-x) : Math.round(x));
const roundToEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * roundAway(x / 2) : Math.round(x));

function remainder(x: number, y: number): number {
  const rest = x % (2 * y);
  return Number.isFinite(y) ? rest - y * roundToEven(rest / y) : rest;
}

/** Two steps, because the power alone may be out of range when the product is not. */
function scale(x: number, exponent: number): number {
  const bounded = Math.max(-2046, Math.min(2046, exponent));
  const half = Math.trunc(bounded / 2);
  return x * 2 ** half * 2 ** (bounded - half);
}

function binaryExponent(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return Math.log2(Math.abs(x));
  const { mantissa, exponent } = decompose(x);
  return exponent + mantissa.toString(2).length - 1;
}

function nextAfter(x: number, toward: number): number {
  if (Number.isNaN(x + toward) && x !== -toward) return NaN;
  if (x === toward) return toward;
  if (x === 0) return Math.sign(toward) * Number.MIN_VALUE;
  return fromBits(toBits(x) + (x < toward === x > 0 ? 1n : -1n));
}

/** Stirling's correction to log Γ(x), good to a double from 15 upwards. */
function stirlingTail(x: number): number {
  const coefficients = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
  return coefficients.reduceRight((sum, coefficient) => sum / (x * x) + coefficient, 0) / x;
}

function gamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x > 172) return Infinity;
  if (x < 0) return Number.isInteger(x) ? NaN : Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  if (Number.isInteger(x)) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  if (x < 15) return gamma(x + 1) / x;
  const root = x ** ((x - 0.5) / 2);
  return Math.sqrt(2 * Math.PI) * root * Math.exp(stirlingTail(x) - x) * root;
}

function logGamma(x: number): number {
  if (Math.abs(x) === Infinity || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (x < 15) return Math.log(Math.abs(gamma(x)));
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingTail(x);
}

/** A series near zero, and a continued fraction for the complement elsewhere. */
function errorFunction(x: number): number {
  if (Math.abs(x) >= 2) return Math.sign(x) * (1 - complementaryErrorFunction(Math.abs(x)));
  let sum = 0;
  for (let n = 1, term = x; n < 60; term *= (2 * x * x) / (2 * n++ + 1)) sum += term;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

function complementaryErrorFunction(x: number): number {
  if (x < 2) return 1 - errorFunction(x);
  let fraction = x;
  for (let n = 100; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

const power = (x: number, y: number): number => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);

// prettier-ignore
const FUNCTIONS: Record<string, (x: number, y: number) => number> = {
  sqrt: Math.sqrt, cbrt: Math.cbrt, exp: Math.exp, exp2: (x) => 2 ** x, expm1: Math.expm1,
  log: Math.log, log2: Math.log2, log10: Math.log10, log1p: Math.log1p, logb: binaryExponent,
  sin: Math.sin, cos: Math.cos, tan: Math.tan, asin: Math.asin, acos: Math.acos, atan: Math.atan,
  sinh: Math.sinh, cosh: Math.cosh, tanh: Math.tanh, asinh: Math.asinh, acosh: Math.acosh, atanh: Math.atanh,
  floor: Math.floor, ceil: Math.ceil, trunc: Math.trunc, round: roundAway, rint: roundToEven, nearbyint: roundToEven,
  tgamma: gamma, lgamma: logGamma, erf: errorFunction, erfc: complementaryErrorFunction, fabs: Math.abs,
  pow: power, atan2: Math.atan2, hypot: Math.hypot, fmod: (x, y) => x % y, remainder, ldexp: scale, nextafter: nextAfter,
  fdim: (x, y) => Math.max(x - y, 0),
  fmin: (x, y) => (Number.isNaN(x) || y < x ? y : x),
  fmax: (x, y) => (Number.isNaN(x) || y > x ? y : x),
  copysign: (x, y) => (y < 0 || Object.is(y, -0) ? -Math.abs(x) : Math.abs(x)),
};

/** glibc answers a domain error in these with a NaN whose sign bit is clear. */
const POSITIVE_NAN = new Set(['asin', 'acos', 'log10', 'tgamma']);
const MAY_UNDERFLOW = new Set(['exp', 'exp2', 'pow', 'ldexp']);

function serviceFor(name: string, compute: (x: number, y: number) => number): Service {
  return (guest, [error, first, second = 0]) => {
    const [x, y] = [Number(first), Number(second)];
    const result = compute(x, y);
    if (Number.isNaN(result) && !Number.isNaN(x) && !Number.isNaN(y)) {
      setError(guest, Number(error), EDOM);
      return POSITIVE_NAN.has(name) ? NaN : fromBits(INVALID_BITS);
    }
    const isOutOfRange = Math.abs(result) === Infinity || (result === 0 && x !== 0 && MAY_UNDERFLOW.has(name));
    if (isOutOfRange && Number.isFinite(x) && Number.isFinite(y)) setError(guest, Number(error), ERANGE);
    return result;
  };
}

export const MATHEMATICS_SERVICES: Record<string, Service> = Object.fromEntries(
  Object.entries(FUNCTIONS).map(([name, compute]) => [name, serviceFor(name, compute)]),
);
