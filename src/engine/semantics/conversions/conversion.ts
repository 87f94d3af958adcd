// Implicit conversion sequences, and which of two is better [over.ics.rank].
import type { Expression } from '../model/expressions';
import { isDerivedFrom } from '../model/subobjects';
import { type ArrayType, isBool, sameUnqualified, type Type } from '../model/types';
import type { FunctionSymbol } from '../symbols';
import { convertsByQualification } from './standard';

export const EXACT = 0;
export const PROMOTION = 1;
export const CONVERSION = 2;

export const STANDARD = 0;
export const USER_DEFINED = 1;
export const ELLIPSIS = 2;

export interface Conversion {
  form: number;
  /** With `from` and `to`, it describes the standard conversion that comes last. */
  rank: number;
  from: Type;
  to: Type;
  /** Only an extension allows it, so every other conversion is better. */
  isExtension?: boolean;
  reference?: { isRvalue: boolean; bindsFunction: boolean; ignoresCategory: boolean };
  via?: FunctionSymbol;
  makesList?: boolean;
  /** The array that a braced list initialises. */
  array?: ArrayType;
  /** Makes the converted expression. What only the chosen conversion must satisfy, such as access, is checked here. */
  apply: () => Expression;
}

const preference = (a: boolean, b: boolean): number => Number(a) - Number(b);

function nearer(a: Type, b: Type): number {
  if (a.kind !== 'class' || b.kind !== 'class')
    return preference(a.kind === 'class' && b.kind === 'void', b.kind === 'class' && a.kind === 'void');
  return preference(isDerivedFrom(a.entity, b.entity), isDerivedFrom(b.entity, a.entity));
}

/** The shorter way through a class hierarchy is better. */
function compareDistance(a: Conversion, b: Conversion): number {
  if (a.to.kind === 'member-pointer' && b.to.kind === 'member-pointer') return nearer(b.to.owner, a.to.owner);
  const target = (type: Type): Type => (type.kind === 'pointer' ? type.to : type);
  if ((a.to.kind === 'pointer') !== (b.to.kind === 'pointer') || target(a.from).kind !== 'class') return 0;
  return nearer(target(a.to), target(b.to)) || nearer(target(b.from), target(a.from));
}

function compareReferences(a: Conversion, b: Conversion): number {
  if (!a.reference || !b.reference) return 0;
  if (a.reference.isRvalue !== b.reference.isRvalue && !a.reference.ignoresCategory && !b.reference.ignoresCategory) {
    return a.reference.isRvalue === a.reference.bindsFunction ? -1 : 1;
  }
  return 0;
}

function compareQualifiers(a: Conversion, b: Conversion): number {
  if (!sameUnqualified(a.to, b.to)) {
    if (!sameUnqualified(a.from, b.from)) return 0;
    return preference(convertsByQualification(a.to, b.to), convertsByQualification(b.to, a.to));
  }
  if (!a.reference || !b.reference) return 0;
  return preference((b.to.cv & ~a.to.cv) !== 0, (a.to.cv & ~b.to.cv) !== 0);
}

/** It has the rank of an exact match, but is still one step more than none. */
const adjustsPointee = ({ from, to }: Conversion): boolean =>
  (to.kind === 'pointer' || to.kind === 'member-pointer') && !sameUnqualified(from, to);
const isPointerToBool = ({ from, to }: Conversion): boolean =>
  isBool(to) && (from.kind === 'pointer' || from.kind === 'member-pointer');
const isToUnderlying = ({ from, to }: Conversion): boolean =>
  from.kind === 'enum' && from.entity.underlying.key === to.key;

/** Positive when `a` is better, negative when `b` is, and 0 when neither is. */
export function compareStandard(a: Conversion, b: Conversion): number {
  return (
    b.rank - a.rank ||
    preference(isPointerToBool(b), isPointerToBool(a)) ||
    (a.rank === PROMOTION ? preference(isToUnderlying(a), isToUnderlying(b)) : 0) ||
    (a.rank === CONVERSION ? compareDistance(a, b) : 0) ||
    (a.rank === EXACT ? preference(adjustsPointee(b), adjustsPointee(a)) : 0) ||
    compareReferences(a, b) ||
    compareQualifiers(a, b)
  );
}

export function compareConversions(a: Conversion, b: Conversion): number {
  const first =
    preference(!a.isExtension, !b.isExtension) || b.form - a.form || preference(!!a.makesList, !!b.makesList);
  if (first !== 0 || a.form === ELLIPSIS) return first;
  if (a.array && b.array && a.array.length !== b.array.length && sameUnqualified(a.array.element, b.array.element))
    return (b.array.length ?? 0) - (a.array.length ?? 0);
  if (a.form === USER_DEFINED && (a.via !== b.via || (!a.via && !sameUnqualified(a.to, b.to)))) return 0;
  return compareStandard(a, b);
}
