// GCC evaluates some C library functions at compile time, though they are not constexpr.
import { isInLibrary, type Span } from '../../syntax/diagnostic';
import type { FunctionEntity } from '../model/entities';
import type { Target } from '../model/target';
import { convert, isTrue, numberIn } from './arithmetic';
import type { Evaluation } from './evaluation';
import { advance, objectAt } from './pointers';
import { integer, refuse, type Scalar } from './values';

const NUMERIC = new Map<string, (...operands: number[]) => number>(
  Object.entries({
    abs: Math.abs,
    fabs: Math.abs,
    floor: Math.floor,
    ceil: Math.ceil,
    trunc: Math.trunc,
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
    pow: Math.pow,
    exp: Math.exp,
    log: Math.log,
    log2: Math.log2,
    log10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    atan2: Math.atan2,
    hypot: Math.hypot,
    fmin: Math.min,
    fmax: Math.max,
    round: (x: number) => Math.sign(x) * Math.round(Math.abs(x)),
  }),
);

export function isFoldable(fn: FunctionEntity, target: Target): boolean {
  const isKnown = fn.name === 'strlen' || NUMERIC.has(fn.name);
  const takesScalars = (): boolean =>
    fn.type.parameters.every(({ kind }) => kind === 'integer' || kind === 'float' || kind === 'pointer');
  return (
    isKnown &&
    !fn.isConstexpr &&
    fn.form === 'free' &&
    isInLibrary(fn.at) &&
    target.dialect.profile.language.foldsLibraryCalls &&
    takesScalars()
  );
}

function lengthOf(run: Evaluation, text: Scalar, at: Span): Scalar {
  const { char } = run.context.target.integers;
  let length = 0n;
  while (isTrue(run.read(objectAt(advance(text, length, char, at), char, at), at))) length++;
  run.count(at, Number(length));
  return integer(length);
}

export function foldLibraryCall(run: Evaluation, fn: FunctionEntity, values: Scalar[], at: Span): Scalar {
  const compute = NUMERIC.get(fn.name);
  if (!compute) return lengthOf(run, values[0], at);
  const value = compute(...values.map((each) => Number(numberIn(each, at))));
  return Number.isFinite(value)
    ? convert({ kind: 'float', value }, fn.type.result, at)
    : refuse(at, `'${fn.name}' has no finite result`);
}
