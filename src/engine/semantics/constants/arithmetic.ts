// Arithmetic in which undefined behaviour is not constant [expr.const].
import type { Span } from '../../syntax/diagnostic';
import type { ArithmeticOperator, ComparisonOperator } from '../../syntax/tree';
import { typeName } from '../model/type-names';
import { integerRepresentation, isBool, type Type } from '../model/types';
import { integer, NULL, refuse, type Scalar, truth } from './values';

const bitsOf = (type: Type): number => 8 * (integerRepresentation(type)?.bytes ?? 8);
const isSigned = (type: Type): boolean => integerRepresentation(type)?.signed ?? false;

export function wrap(value: bigint, type: Type, bits = bitsOf(type)): bigint {
  return isSigned(type) ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function float(value: number, type: Type): Scalar {
  return { kind: 'float', value: type.kind === 'float' && type.name === 'float' ? Math.fround(value) : value };
}

export function zeroOf(type: Type): Scalar {
  if (type.kind === 'float') return float(0, type);
  return integerRepresentation(type) ? integer(0n) : NULL;
}

export function numberIn(value: Scalar, at: Span): bigint | number {
  return 'value' in value ? value.value : refuse(at, 'an address has no constant numeric value');
}

export const isTrue = (value: Scalar): boolean =>
  'value' in value ? value.value !== 0n && value.value !== 0 : value.kind !== 'null';

export function convert(from: Scalar, type: Type, at: Span): Scalar {
  if (isBool(type)) return truth(isTrue(from));
  const value = numberIn(from, at);
  if (type.kind === 'float') return float(Number(value), type);
  if (typeof value === 'bigint') return integer(wrap(value, type));
  const whole = Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  return whole !== undefined && wrap(whole, type) === whole
    ? integer(whole)
    : refuse(at, `${value} does not fit in ${typeName(type)}`);
}

function checked(exact: bigint, type: Type, at: Span): Scalar {
  const wrapped = wrap(exact, type);
  return wrapped === exact || !isSigned(type)
    ? integer(wrapped)
    : refuse(at, `the result, ${exact}, overflows ${typeName(type)}`);
}

export function negate(operand: Scalar, type: Type, at: Span): Scalar {
  const value = numberIn(operand, at);
  return typeof value === 'bigint' ? checked(-value, type, at) : float(-value, type);
}

/** [expr.shift]. Until C++20 a signed value may be shifted into the sign bit, but no further. */
function shift(operator: '<<' | '>>', value: bigint, count: bigint, type: Type, at: Span, year: number): Scalar {
  const bits = bitsOf(type);
  if (count < 0n || count >= bits) refuse(at, `${typeName(type)} cannot be shifted by ${count} bits`);
  if (operator === '>>') return integer(value >> count);
  const exact = value << count;
  // C++98 leaves the result to the implementation, and C++20 defines it.
  if (year > 1998 && year < 2020 && isSigned(type) && BigInt.asUintN(bits, exact) !== exact) {
    refuse(at, value < 0n ? 'a negative value is shifted left' : `the shift overflows ${typeName(type)}`);
  }
  return integer(wrap(exact, type));
}

function floatArithmetic(operator: ArithmeticOperator, a: number, b: number, type: Type, at: Span): Scalar {
  const exact = operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b;
  if (Number.isNaN(exact) && !Number.isNaN(a) && !Number.isNaN(b)) refuse(at, 'the result is not a number');
  return float(exact, type);
}

export function arithmetic(
  operator: ArithmeticOperator,
  left: Scalar,
  right: Scalar,
  type: Type,
  at: Span,
  year: number,
): Scalar {
  const a = numberIn(left, at);
  const b = numberIn(right, at);
  if ((operator === '/' || operator === '%') && !isTrue(right)) refuse(at, 'it divides by zero');
  if (typeof a === 'number' || typeof b === 'number') return floatArithmetic(operator, Number(a), Number(b), type, at);
  switch (operator) {
    case '+':
      return checked(a + b, type, at);
    case '-':
      return checked(a - b, type, at);
    case '*':
      return checked(a * b, type, at);
    case '/':
      return checked(a / b, type, at);
    case '%':
      // The remainder is undefined where the quotient overflows.
      checked(a / b, type, at);
      return integer(a % b);
    case '&':
      return integer(a & b);
    case '|':
      return integer(a | b);
    case '^':
      return integer(a ^ b);
    case '<<':
    case '>>':
      return shift(operator, a, b, type, at, year);
  }
}

export function compareNumbers(operator: ComparisonOperator, a: bigint | number, b: bigint | number): boolean {
  switch (operator) {
    case '==':
      return a === b;
    case '!=':
      return a !== b;
    case '<':
      return a < b;
    case '>':
      return a > b;
    case '<=':
      return a <= b;
    case '>=':
      return a >= b;
  }
}
