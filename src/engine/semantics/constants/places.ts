// Objects as trees of their parts. What may be read or written is decided by the caller.
import type { Span } from '../../syntax/diagnostic';
import type { Field } from '../model/entities';
import { addCv, classType, CONST, sameUnqualified, type Type, VOID } from '../model/types';
import { wrap, zeroOf } from './arithmetic';
import { integer, type Place, refuse, type Scalar, type Step } from './values';

export const ZEROS: number[] = [];

export const isAggregate = (type: Type): boolean => type.kind === 'class' || type.kind === 'array';

export const fieldOf = ({ step }: Place): Field | undefined =>
  typeof step === 'object' && step.kind === 'field' ? step : undefined;

export const isBase = ({ step }: Place): boolean => typeof step === 'object' && step.kind === 'class';

const isUnion = ({ type }: Place): boolean => type.kind === 'class' && type.entity.tag === 'union';

/** Whether an object of one type may be used through the other. */
export function isSimilar(a: Type, b: Type): boolean {
  if (a.kind === 'array' && b.kind === 'array') return isSimilar(a.element, b.element);
  return (a.kind === b.kind && (a.kind === 'pointer' || a.kind === 'member-pointer')) || sameUnqualified(a, b);
}

function typeOfPart({ type }: Place, step: Step): Type {
  if (typeof step === 'number') return type.kind === 'array' ? type.element : VOID;
  if (step.kind === 'class') return addCv(classType(step), type.cv);
  return addCv(step.type, step.isMutable ? type.cv & ~CONST : type.cv);
}

function inherit(part: Place, { fill }: Place): void {
  const unit = typeof part.step === 'number' ? fill?.at(part.step) : undefined;
  if (unit) part.value = integer(wrap(BigInt(unit), part.type));
  else reset(part, fill && ZEROS);
}

export function partOf(parent: Place, step: Step): Place {
  let part = parent.parts?.get(step);
  if (!part) {
    part = { type: typeOfPart(parent, step), storage: parent.storage, parent, step };
    inherit(part, parent);
    (parent.parts ??= new Map()).set(step, part);
  }
  return part;
}

/** Forgets what an object holds. With `fill` it then holds those code units, or zero. */
export function reset(place: Place, fill?: number[]): void {
  if (!isAggregate(place.type)) {
    place.value = fill && zeroOf(place.type);
    return;
  }
  place.fill = fill;
  place.active = fill && place.type.kind === 'class' && isUnion(place) ? place.type.entity.fields.at(0) : undefined;
  for (const part of place.parts?.values() ?? []) inherit(part, place);
}

/** Returns the number of parts copied. */
export function copy(to: Place, from: Place): number {
  if (to === from) return 1;
  reset(to, from.fill);
  to.value = from.value;
  to.active = from.active;
  let count = 1;
  for (const [step, part] of from.parts ?? []) count += copy(partOf(to, step), part);
  return count;
}

/** Makes each union around the place hold the member that leads to it. */
export function activate(place: Place): void {
  const { parent } = place;
  if (!parent) return;
  activate(parent);
  if (!isUnion(parent) || parent.active === place.step) return;
  parent.active = fieldOf(place);
  reset(place);
}

export function store(place: Place, value: Scalar): void {
  const width = fieldOf(place)?.bitWidth;
  place.value = width && value.kind === 'integer' ? integer(wrap(value.value, place.type, width)) : value;
}

export function requireActive(place: Place, at: Span): void {
  for (let part = place; part.parent; part = part.parent) {
    if (isUnion(part.parent) && part.parent.active !== part.step)
      refuse(at, `'${fieldOf(part)?.name}' is not the active member of its union`);
  }
}

export function isInsideMutable(place: Place): boolean {
  return fieldOf(place)?.isMutable === true || (place.parent !== undefined && isInsideMutable(place.parent));
}

/** The object of which this is a base, or a base of a base. */
export const mostDerived = (place: Place): Place => (isBase(place) && place.parent ? mostDerived(place.parent) : place);
