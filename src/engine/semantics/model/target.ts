import type { Dialect } from '../../profiles/profile';
import type { FloatName, IntegerName } from '../../syntax/tree';
import type { FloatType, IntegerType } from './types';

/** The built-in types as one compiler sizes them. */
export interface Target {
  dialect: Dialect;
  integers: Record<IntegerName, IntegerType>;
  floats: Record<FloatName, FloatType>;
  sizeType: IntegerType;
  differenceType: IntegerType;
}

export function targetOf(dialect: Dialect): Target {
  const { longSize, longDoubleSize, pointerSize, wcharSize } = dialect.profile.layout;
  let serial = 0;
  const integer = (name: IntegerName, bytes: IntegerType['bytes'], signed: boolean): IntegerType => ({
    kind: 'integer',
    key: `i${(serial++).toString(16)}`,
    cv: 0,
    name,
    bytes,
    signed,
  });
  const float = (name: FloatName, bytes: number): FloatType => ({
    kind: 'float',
    key: `d${name[0]}`,
    cv: 0,
    name,
    bytes,
  });
  const integers: Target['integers'] = {
    bool: integer('bool', 1, false),
    char: integer('char', 1, true),
    'signed char': integer('signed char', 1, true),
    'unsigned char': integer('unsigned char', 1, false),
    wchar_t: integer('wchar_t', wcharSize, wcharSize === 4),
    char8_t: integer('char8_t', 1, false),
    char16_t: integer('char16_t', 2, false),
    char32_t: integer('char32_t', 4, false),
    short: integer('short', 2, true),
    'unsigned short': integer('unsigned short', 2, false),
    int: integer('int', 4, true),
    'unsigned int': integer('unsigned int', 4, false),
    long: integer('long', longSize, true),
    'unsigned long': integer('unsigned long', longSize, false),
    'long long': integer('long long', 8, true),
    'unsigned long long': integer('unsigned long long', 8, false),
  };
  const addressWide = pointerSize === 4 ? 'int' : longSize === 8 ? 'long' : 'long long';
  return {
    dialect,
    integers,
    floats: {
      float: float('float', 4),
      double: float('double', 8),
      'long double': float('long double', longDoubleSize),
    },
    sizeType: integers[`unsigned ${addressWide}`],
    differenceType: integers[addressWide],
  };
}
