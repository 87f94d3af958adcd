// The built-in operators as candidates in overload resolution [over.built]. Of their endless number, only those for the
// types that the operands have or convert to can win.
import type { Span } from '../../syntax/diagnostic';
import { implicitConversion } from '../conversions/implicit';
import type { Candidate } from '../conversions/overloads';
import { convertibleTypes } from '../conversions/user-defined';
import { CONST, decayed, isArithmetic, isScalar, referenceTo, type Type, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import { INTEGRAL_ONLY, isIntegral, isNumeric, promoted } from '../types/arithmetic';
import { standIn } from './build';
import { compositePointer } from './builtin-operators';
import type { Operand } from './operands';
import { isAssignment } from './operators';

const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=', '<=>']);

function valueTypes(operand: Operand | undefined, at: Span): Type[] {
  if (!operand || !('type' in operand)) return [];
  const types = operand.type.kind === 'class' ? convertibleTypes(operand.type, at) : [operand.type];
  return types.map((type) => decayed(withoutReference(type))).filter(isScalar);
}

function modifiableTypes(operand: Operand, at: Span): Type[] {
  if (!('type' in operand)) return [];
  const types = operand.type.kind === 'class' ? convertibleTypes(operand.type, at) : [referenceTo(operand.type)];
  return types.filter(
    (type) => type.kind === 'reference' && !type.isRvalue && isScalar(type.to) && (type.to.cv & CONST) === 0,
  );
}

function parameterLists(scope: Scope, operator: string, [left, right]: Operand[], at: Span): Type[][] {
  const { target } = scope.unit;
  const [lefts, rights] = [valueTypes(left, at), valueTypes(right, at)];
  const numbers = (types: Type[], symbol: string): Type[] =>
    types.filter(INTEGRAL_ONLY.has(symbol) ? isIntegral : isNumeric).map((type) => promoted(target, type));
  const pointers = (types: Type[]): Type[] => types.filter(({ kind }) => kind === 'pointer');
  if (operator === '++' || operator === '--')
    return modifiableTypes(left, at).map((type) => (right ? [type, target.integers.int] : [type]));
  if (operator === '!') return [[target.integers.bool]];
  if (operator === '&&' || operator === '||') return [[target.integers.bool, target.integers.bool]];
  if (!right) {
    if (operator === '&') return [];
    return [
      ...(operator === '*' ? [] : numbers(lefts, operator)),
      ...(operator === '*' || operator === '+' ? pointers(lefts) : []),
    ].map((type) => [type]);
  }
  if (isAssignment(operator)) {
    if (operator === '=' && 'type' in left && left.type.kind === 'class') return [];
    return modifiableTypes(left, at).flatMap((type) => {
      const own = decayed(withoutReference(type));
      if (operator === '=') return [[type, own]];
      const others = own.kind === 'pointer' ? [target.differenceType] : numbers(rights, operator.slice(0, -1));
      return others.map((other) => [type, other]);
    });
  }
  if (operator === ',' || operator === '.*') return [];
  if (operator === '->*')
    return pointers(lefts).flatMap((a) => rights.filter(({ kind }) => kind === 'member-pointer').map((b) => [a, b]));
  const lists =
    operator === '[]' ? [] : numbers(lefts, operator).flatMap((a) => numbers(rights, operator).map((b) => [a, b]));
  if (operator === '+' || operator === '-' || operator === '[]')
    lists.push(...pointers(lefts).map((type) => [type, target.differenceType]));
  if (operator === '+' || operator === '[]')
    lists.push(...pointers(rights).map((type) => [target.differenceType, type]));
  if (operator === '-' || COMPARISONS.has(operator)) {
    const composites = pointers(lefts).flatMap((a) =>
      pointers(rights).flatMap((b) => compositePointer(scope, standIn(a, at), standIn(b, at)) ?? []),
    );
    const alike = operator === '-' ? pointers(lefts) : [...lefts, ...rights].filter((type) => !isArithmetic(type));
    for (const type of [...alike, ...composites]) lists.push([type, type]);
  }
  return lists;
}

export function builtinCandidates(scope: Scope, operator: string, operands: Operand[], at: Span): Candidate[] {
  const lists = new Map(
    parameterLists(scope, operator, operands, at).map((types) => [types.map(({ key }) => key).join(), types]),
  );
  const isDirect = operator === '!' || operator === '&&' || operator === '||';
  return [...lists.values()].flatMap((types) => {
    const conversions = operands.map((operand, index) =>
      implicitConversion(scope, operand, types[index], { isDirect }),
    );
    return conversions.includes(undefined) ? [] : [{ conversions, hasObject: false }];
  });
}
