// Conversions that a context asks for without naming a type [conv].
import { fail } from '../../syntax/diagnostic';
import { implicitConversion } from '../conversions/implicit';
import { copyInitialize } from '../conversions/initialization';
import { convertibleTypes } from '../conversions/user-defined';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { decayed, integerRepresentation, type Type, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import { isIntegral, promoted } from '../types/arithmetic';
import { bitWidthOf, convert, toPrvalue } from './build';

export function toCondition(scope: Scope, operand: Expression): Expression {
  const conversion = implicitConversion(scope, operand, scope.unit.target.integers.bool, { isDirect: true });
  return conversion?.apply() ?? fail(operand.at, `'${typeName(operand.type)}' cannot be used as a condition`);
}

/** The operand as a prvalue of a type that `accepts`, through a class's one such conversion if need be. */
export function toAccepted(
  scope: Scope,
  operand: Expression,
  accepts: (type: Type) => boolean,
): Expression | undefined {
  if (operand.type.kind !== 'class') return accepts(decayed(operand.type)) ? toPrvalue(scope, operand) : undefined;
  const types = convertibleTypes(operand.type, operand.at)
    .map((type) => decayed(withoutReference(type)))
    .filter(accepts);
  return new Set(types.map(({ key }) => key)).size === 1 ? copyInitialize(scope, types[0], operand) : undefined;
}

export function toIntegral(scope: Scope, operand: Expression, subject: string): Expression {
  const value = toAccepted(scope, operand, (type) => integerRepresentation(type) !== undefined);
  return value ?? fail(operand.at, `${subject} must be an integer, not '${typeName(operand.type)}'`);
}

/** Where a scoped enumeration will not do. */
export function toNumber(scope: Scope, operand: Expression, subject: string): Expression {
  const value = toIntegral(scope, operand, subject);
  return isIntegral(value.type)
    ? value
    : fail(operand.at, `${subject} must be an integer, not '${typeName(value.type)}': use a cast`);
}

export const toType = (value: Expression, type: Type): Expression =>
  value.type.key === type.key ? value : convert('numeric', value, type);

export const promotedTypeOf = (scope: Scope, operand: Expression): Type =>
  promoted(scope.unit.target, decayed(operand.type), bitWidthOf(operand));

export const toPromoted = (scope: Scope, operand: Expression): Expression =>
  toType(toPrvalue(scope, operand), promotedTypeOf(scope, operand));
