// Template arguments that are values [temp.arg.nontype].
import { fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import { foldInteger } from '../constants';
import { constantKey } from '../constants/values';
import { copyInitialize } from '../conversions/initialization';
import { useNamedIn } from '../declarations/uses';
import { computedInteger, toPrvalue } from '../expressions/build';
import { requireConstant } from '../expressions/constant';
import type { Operand } from '../expressions/operands';
import type { TemplateArgument } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { integerRepresentation, sameUnqualified, type Type, unqualified } from '../model/types';
import type { Scope } from '../names/scope';
import { adjustedParameter } from '../types/signatures';
import { hasPlaceholder, integerArgument, isDependent, parameterType } from './patterns';
import { deducePlaceholder } from './placeholders';

export function expressionOfArgument(scope: Scope, value: TemplateArgument, at: Span): Expression {
  if (value.kind === 'integer') return computedInteger(value.type, value.value, at);
  if (value.kind !== 'address') fail(at, 'this template argument is not a value');
  useNamedIn(scope, value.value, at);
  return value.value;
}

function checkAddressArgument(scope: Scope, type: Type, operand: Operand, value: Expression): void {
  if (type.kind === 'pointer' && 'type' in operand && operand.type.kind === 'integer')
    fail(operand.at, "a null template argument is written 'nullptr'");
  if (value.kind === 'member-pointer-cast' || value.kind === 'to-base')
    fail(operand.at, 'a template argument is not converted between a base and a derived class');
  const object = value.kind === 'address' ? value.operand : value;
  const isPart = object.kind === 'field' || (object.kind === 'dereference' && object.operand.kind === 'offset');
  if (isPart && scope.unit.dialect.year < 2020)
    fail(operand.at, 'a template argument cannot refer to a part of an object');
}

/** [temp.arg.nontype] */
export function valueArgument(scope: Scope, declared: Type | undefined, operand: Operand, at: Span): TemplateArgument {
  const isKnown = declared && (hasPlaceholder(declared) || !isDependent(declared));
  const written = isKnown ? adjustedParameter(declared) : parameterType(-1, 'auto');
  const type = unqualified(hasPlaceholder(written) ? deducePlaceholder(scope, written, operand, at) : written);
  if ((type.kind === 'class' || type.kind === 'float') && scope.unit.dialect.year >= 2020)
    unsupported(at, 'a template argument of class or floating-point type');
  if (type.kind === 'class' || type.kind === 'float' || type.kind === 'void')
    fail(at, `a template parameter cannot have the type '${typeName(type)}'`);
  const representation = integerRepresentation(type);
  if (representation && 'type' in operand && operand.type.kind === 'float')
    fail(at, 'this template argument must be an integer');
  if (operand.kind === 'string') fail(at, 'a string literal cannot be a template argument');
  const expression = copyInitialize(scope, type, operand);
  const value = requireConstant(scope, expression, 'a template argument');
  if (value.kind !== 'integer' || !representation) {
    if (!isInLibrary(at)) checkAddressArgument(scope, type, operand, expression);
    return { kind: 'address', key: `&${type.key}${constantKey(value).replaceAll('?', '¿')}`, type, value: expression };
  }
  const mayNarrow =
    'type' in operand &&
    operand.type.kind === 'integer' &&
    !sameUnqualified(operand.type, type) &&
    scope.unit.dialect.year >= 2011 &&
    !isInLibrary(at);
  const given = mayNarrow ? foldInteger(toPrvalue(scope, operand), scope.unit.constants) : undefined;
  if (given !== undefined && given !== value.value)
    fail(at, `${given} does not fit the template parameter's type '${typeName(type)}'`);
  return integerArgument(type, value.value);
}
