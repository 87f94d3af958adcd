// Promotions and the usual arithmetic conversions [conv.prom] [expr.arith.conv].
import type { Target } from '../model/target';
import { type IntegerType, isArithmetic, isBool, type Type, unqualified } from '../model/types';
import { asEnum } from '../symbols';

const PROMOTED = ['int', 'unsigned int', 'long', 'unsigned long', 'long long', 'unsigned long long'] as const;

const isUnscopedEnum = (type: Type): boolean => type.kind === 'enum' && !type.entity.isScoped;
export const isIntegral = (type: Type): boolean => type.kind === 'integer' || isUnscopedEnum(type);
export const isNumeric = (type: Type): boolean => isArithmetic(type) || isUnscopedEnum(type);

/** The operators that take no floating-point operand. */
export const INTEGRAL_ONLY = new Set(['%', '<<', '>>', '&', '|', '^', '~']);

export function rangeOf(type: IntegerType): [bigint, bigint] {
  if (isBool(type)) return [0n, 1n];
  const span = 1n << BigInt(type.bytes * 8);
  return type.signed ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

export function fits(value: bigint, type: IntegerType): boolean {
  const [low, high] = rangeOf(type);
  return value >= low && value <= high;
}

export function wrapped(value: bigint, type: IntegerType): bigint {
  if (isBool(type)) return value === 0n ? 0n : 1n;
  return type.signed ? BigInt.asIntN(type.bytes * 8, value) : BigInt.asUintN(type.bytes * 8, value);
}

/** The first of `int`, `unsigned int`, `long` and so on that holds all the values. */
export function smallestHolding(target: Target, values: bigint[]): IntegerType {
  const types = PROMOTED.map((name) => target.integers[name]);
  return types.find((type) => values.every((value) => fits(value, type))) ?? target.integers['unsigned long long'];
}

const rankOf = ({ name }: IntegerType): number => PROMOTED.findIndex((each) => each === name) >> 1;

export function promoted(target: Target, type: Type, bitWidth?: number): Type {
  if (bitWidth !== undefined && bitWidth < 32 && isIntegral(type)) return target.integers.int;
  if (bitWidth === 32 && type.kind === 'integer' && type.bytes > 4)
    return target.integers[type.signed ? 'int' : 'unsigned int'];
  if (type.kind === 'enum' && !type.entity.isScoped) {
    const { hasFixedType, underlying, enumerators } = asEnum(type.entity);
    return hasFixedType
      ? promoted(target, underlying)
      : smallestHolding(
          target,
          enumerators.map(({ value }) => value),
        );
  }
  if (type.kind !== 'integer' || rankOf(type) >= 0) return unqualified(type);
  return type.bytes < 4 || type.signed ? target.integers.int : target.integers['unsigned int'];
}

/** Both types are promoted already. */
export function commonArithmetic(target: Target, a: Type, b: Type): Type {
  if (a.key === b.key) return a;
  if (a.kind !== 'integer' || b.kind !== 'integer') {
    const { floats } = target;
    return [floats['long double'], floats.double].find(({ key }) => key === a.key || key === b.key) ?? floats.float;
  }
  if (a.signed === b.signed) return rankOf(a) > rankOf(b) ? a : b;
  const [signed, unsigned] = a.signed ? [a, b] : [b, a];
  if (rankOf(unsigned) >= rankOf(signed)) return unsigned;
  return signed.bytes > unsigned.bytes ? signed : target.integers[PROMOTED[rankOf(signed) * 2 + 1]];
}
