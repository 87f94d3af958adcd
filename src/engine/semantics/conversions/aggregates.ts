// Aggregate initialisation [dcl.init.aggr], with brace elision and designators, and character arrays [dcl.init.string].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { defaultInAggregate } from '../declarations/member-defaults';
import { useDestructor } from '../declarations/uses';
import { make, zero } from '../expressions/build';
import type { Braced, Operand } from '../expressions/operands';
import type { Base, Field } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { arrayOf, type ArrayType, isScalar, type Type, unqualified } from '../model/types';
import type { Scope } from '../names/scope';
import { classOf, type ClassSymbol } from '../symbols';
import { completeClass } from '../types/completeness';
import { implicitConversion } from './implicit';
import { forBase, valueInitialize } from './initialization';
import { initializeElement, listInitialize } from './lists';

interface Cursor {
  list: Braced;
  next: number;
}

export const isAggregate = (type: Type): boolean => type.kind === 'array' || (classOf(type)?.isAggregate ?? false);

export function stringInitializer(type: ArrayType, operand: Operand): Expression | undefined {
  if (operand.kind !== 'string' || operand.type.kind !== 'array') return undefined;
  const [from, to] = [operand.type.element, type.element];
  if (from.kind !== 'integer' || to.kind !== 'integer' || from.bytes !== to.bytes || !/char/.test(to.name))
    return undefined;
  const needed = operand.units.length + 1;
  if (type.length !== undefined && type.length < needed) {
    fail(
      operand.at,
      `this string needs ${needed} characters with its terminating '\\0', but the array has ${type.length}`,
    );
  }
  return make({ kind: 'string', units: operand.units }, arrayOf(to, type.length ?? needed), operand.at);
}

function nextValue(scope: Scope, type: Type, cursor: Cursor): Expression {
  const operand = cursor.list.elements[cursor.next];
  const cls = classOf(type);
  if (cls) completeClass(cls, operand.at);
  const takesWhole =
    type.kind === 'array'
      ? stringInitializer(type, operand)
      : !isAggregate(type) || implicitConversion(scope, operand, type);
  if (operand.kind !== 'braced' && !takesWhole) {
    const before = cursor.next;
    const value = fill(scope, type, cursor);
    return cursor.next > before
      ? value
      : fail(operand.at, `'${typeName(type)}' has no members to initialise with this`);
  }
  cursor.next++;
  return initializeElement(scope, type, operand);
}

function missingValue(scope: Scope, type: Type, at: Span): Expression {
  if (isScalar(type)) return zero(type, at);
  if (type.kind === 'reference') fail(at, 'a reference member must be initialised');
  const usesBraces = scope.unit.dialect.year >= 2011 || isInLibrary(at);
  return usesBraces
    ? listInitialize(scope, type, { kind: 'braced', elements: [], at }, false)
    : valueInitialize(scope, type, at);
}

const isZero = (value: Expression): boolean =>
  value.kind === 'zero' || (value.kind === 'integer' && value.value === 0n);

/** `hasMore` is for `new T[n]{…}`, whose length is not known. */
function fillArray(scope: Scope, type: ArrayType, cursor: Cursor, hasMore = false): Expression {
  const { at } = cursor.list;
  const elements: Expression[] = [];
  while (elements.length < (type.length ?? Infinity) && cursor.next < cursor.list.elements.length)
    elements.push(nextValue(scope, type.element, cursor));
  const filled = hasMore ? type : arrayOf(type.element, type.length ?? elements.length);
  const filler = hasMore || elements.length < (filled.length ?? 0) ? missingValue(scope, type.element, at) : undefined;
  useDestructor(scope, type.element, at);
  if (!hasMore && elements.every(isZero) && (!filler || isZero(filler))) return zero(filled, at);
  return make({ kind: 'array', elements, filler }, filled, at);
}

function fillClass(scope: Scope, cls: ClassSymbol, cursor: Cursor): Expression {
  const { at, elements, designators } = cursor.list;
  const parts: { target: Base | Field; value: Expression; bindsSelf?: boolean }[] = [];
  const names = (field: Field, name: string): boolean =>
    field.name === name || (!field.name && (classOf(field.type)?.fields.some((inner) => names(inner, name)) ?? false));
  const isGiven = (field?: Field): boolean => {
    const designator = designators?.[cursor.next];
    return (
      cursor.next < elements.length && (designator === undefined || (field !== undefined && names(field, designator)))
    );
  };
  for (const base of cls.bases) {
    const inner = forBase(scope);
    parts.push({
      target: base,
      value: isGiven() ? nextValue(inner, base.entity.type, cursor) : missingValue(inner, base.entity.type, at),
    });
  }
  const members = cls.fields.filter((field) => field.name || field.bitWidth === undefined);
  const active = members.find(isGiven) ?? members.find((field) => field.initializer) ?? members[0];

  for (const field of cls.tag === 'union' ? members.filter((each) => each === active) : members) {
    const usesDefault = !isGiven(field) && field.initializer !== undefined;

    const value = usesDefault
      ? defaultInAggregate(scope, field, at)
      : isGiven(field)
        ? nextValue(scope, field.type, cursor)
        : missingValue(scope, field.type, at);
    if (cls.tag !== 'union') useDestructor(scope, field.type, at);
    parts.push({ target: field, value, bindsSelf: usesDefault });
  }
  if (!cls.destructor && parts.every(({ value }) => isZero(value))) return zero(cls.type, at);
  return make({ kind: 'aggregate', parts }, cls.type, at);
}

function fill(scope: Scope, type: Type, cursor: Cursor, hasMore = false): Expression {
  const cls = classOf(type);
  if (cls) return fillClass(scope, cls, cursor);
  return type.kind === 'array'
    ? fillArray(scope, type, cursor, hasMore)
    : fail(cursor.list.at, `'${typeName(type)}' is not an aggregate`);
}

export function aggregateFrom(scope: Scope, type: Type, list: Braced, hasMore = false): Expression {
  const cursor = { list, next: 0 };
  const value = fill(scope, type, cursor, hasMore);
  const extra = list.elements[cursor.next];
  const designator = list.designators?.[cursor.next];
  if (designator) fail(extra.at, `'.${designator}' is not a member of '${typeName(type)}', or is out of order`);
  return extra ? fail(extra.at, `too many initialisers for '${typeName(unqualified(type))}'`) : value;
}
