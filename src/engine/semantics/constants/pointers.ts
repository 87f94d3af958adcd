// What a constant expression may do with addresses and pointers to members.
import type { Span } from '../../syntax/diagnostic';
import type { ComparisonOperator } from '../../syntax/tree';
import type { Base, ClassEntity } from '../model/entities';
import { layoutOf, placeOf, sizeOf } from '../model/layout';
import type { Target } from '../model/target';
import { typeName } from '../model/type-names';
import { integerRepresentation, type Type } from '../model/types';
import { compareNumbers, numberIn } from './arithmetic';
import { isBase, isSimilar, mostDerived, partOf } from './places';
import {
  type Address,
  addressOf,
  constantKey,
  integer,
  type MemberPointer,
  NULL,
  type Place,
  refuse,
  type Scalar,
} from './values';

const lengthAround = ({ parent }: Place): number =>
  parent?.type.kind === 'array' ? (parent.type.length ?? Infinity) : 1;
const indexOf = ({ place, isPastEnd }: Address): number =>
  typeof place.step === 'number' ? place.step : isPastEnd ? 1 : 0;
const isAtNull = (value: Scalar): boolean =>
  value.kind === 'null' || (value.kind === 'address' && value.place.storage.origin.kind === 'null');

/** The object that a glvalue or a pointer designates. */
export function objectAt(value: Scalar, type: Type, at: Span): Place {
  if (value.kind !== 'address') refuse(at, 'it dereferences a null pointer');
  if (indexOf(value) >= lengthAround(value.place)) refuse(at, 'it reaches past the end of an object');
  if (!isSimilar(value.place.type, type)) refuse(at, `it treats ${typeName(value.place.type)} as ${typeName(type)}`);
  return value.place;
}

/** Null gives an imaginary object, so that the address of a member of it folds, as `offsetof` needs. */
export function dereference(pointer: Scalar, type: Type): Scalar {
  return pointer.kind === 'null'
    ? addressOf({ type, storage: { origin: { kind: 'null' }, state: 'unknown' } })
    : pointer;
}

/** [expr.add] */
export function advance(pointer: Scalar, by: bigint, element: Type, at: Span): Scalar {
  if (by === 0n) return pointer;
  if (pointer.kind !== 'address') refuse(at, 'it does arithmetic on a null pointer');
  const { place } = pointer;
  if (!isSimilar(place.type, element)) refuse(at, `it treats ${typeName(place.type)} as ${typeName(element)}`);
  const index = indexOf(pointer) + Number(by);
  const length = lengthAround(place);
  if (index < 0 || index > length) refuse(at, `index ${index} is outside an array of ${length}`);
  return place.parent && typeof place.step === 'number'
    ? addressOf(partOf(place.parent, index))
    : { kind: 'address', place, isPastEnd: index === 1 };
}

/** From the start of its storage. */
function byteOffset(value: Scalar, target: Target): number {
  if (value.kind !== 'address') return 0;
  let offset = value.isPastEnd ? sizeOf(value.place.type, target) : 0;
  for (let part = value.place; part.parent; part = part.parent) {
    const { step = 0, parent } = part;
    if (typeof step === 'number') offset += step * sizeOf(part.type, target);
    else if (step.kind === 'field') offset += placeOf(step, target).offset;
    else if (parent.type.kind === 'class') {
      const { bases, virtualBases } = layoutOf(parent.type.entity, target);
      offset += bases.get(step) ?? virtualBases.get(step) ?? 0;
    }
  }
  return offset;
}

function shareStorage(a: Scalar, b: Scalar): boolean {
  if (a.kind !== 'address' || b.kind !== 'address' || isAtNull(a)) return isAtNull(a) && isAtNull(b);
  const [one, other] = [a.place.storage, b.place.storage];
  return (
    one === other ||
    (one.origin.kind === 'literal' && other.origin.kind === 'literal' && one.origin.key === other.origin.key)
  );
}

export function difference(a: Scalar, b: Scalar, element: Type, target: Target, at: Span): Scalar {
  const inOneArray =
    a.kind === 'address' &&
    b.kind === 'address' &&
    (a.place === b.place || (typeof a.place.step === 'number' && a.place.parent === b.place.parent));
  if (!inOneArray && !(isAtNull(a) && isAtNull(b))) refuse(at, 'it subtracts pointers into different arrays');
  return integer(BigInt(Math.trunc((byteOffset(a, target) - byteOffset(b, target)) / (sizeOf(element, target) || 1))));
}

export function compare(operator: ComparisonOperator, a: Scalar, b: Scalar, target: Target, at: Span): boolean {
  if (a.kind === 'integer' || a.kind === 'float') return compareNumbers(operator, a.value, numberIn(b, at));
  if (shareStorage(a, b)) return compareNumbers(operator, byteOffset(a, target), byteOffset(b, target));
  if (operator !== '==' && operator !== '!=') refuse(at, 'it orders pointers to unrelated objects');
  return (a.kind === 'member' && constantKey(a) === constantKey(b)) === (operator === '==');
}

export function reinterpret(value: Scalar, type: Type, target: Target, at: Span): Scalar {
  const toInteger = integerRepresentation(type) !== undefined;
  if (value.kind === 'float' || (value.kind === 'integer') === toInteger) return value;
  if (toInteger && isAtNull(value)) return integer(BigInt(byteOffset(value, target)));
  return value.kind === 'integer' && value.value === 0n
    ? NULL
    : refuse(at, 'it converts between a pointer and an integer');
}

export function toBase(object: Place, path: Base[]): Place {
  return path.reduce((place, { entity, isVirtual }) => partOf(isVirtual ? mostDerived(place) : place, entity), object);
}

function holderOf(place: Place, derived: ClassEntity, at: Span): Place {
  const { parent } = place;
  if (isBase(place) && parent?.type.kind === 'class' && parent.type.entity === derived) return parent;
  return refuse(at, `the object is not a ${derived.name}`);
}

export const toDerived = (object: Place, path: Base[], at: Span): Place =>
  path.reduceRight((place, { derived }) => holderOf(place, derived, at), object);

/** [conv.mem] */
export function castMemberPointer(pointer: Scalar, path: Base[], towards: 'derived' | 'base'): Scalar {
  if (pointer.kind !== 'member') return pointer;
  const detour: MemberPointer['route'] =
    towards === 'derived'
      ? path.map(({ entity }) => ({ towards: 'base', entity }))
      : path.map(({ derived }) => ({ towards: 'derived' as const, entity: derived })).reverse();
  const route = [...pointer.route];
  // A cast back undoes the cast there.
  for (const move of detour.reverse()) {
    if (route.length > 0 && route[0].towards !== move.towards) route.shift();
    else route.unshift(move);
  }
  return { ...pointer, route };
}

/** The subobject that declares the member. */
export function followRoute(object: Place, { route }: MemberPointer, at: Span): Place {
  return route.reduce(
    (place, { towards, entity }) => (towards === 'base' ? partOf(place, entity) : holderOf(place, entity, at)),
    object,
  );
}
