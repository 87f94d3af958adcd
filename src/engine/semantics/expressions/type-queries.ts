// `sizeof`, `alignof` and `typeid`.
import { fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import type { TemplateArgumentSyntax } from '../../syntax/tree';
import { callHook } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { alignOf, fieldAlignment, sizeOf } from '../model/layout';
import { addCv, CONST, type Type, unqualified, withoutReference } from '../model/types';
import { type Scope, unevaluated } from '../names/scope';
import { classOf } from '../symbols';
import { asExpressionSyntax, typeWrittenAs } from '../templates/arguments';
import { nearestBinding } from '../templates/mentions';
import { requireComplete } from '../types/completeness';
import { standardType } from '../types/standard-types';
import { analyzeExpression } from './analyze';
import { addressOf, bitWidthOf, computedInteger, make, size } from './build';
import { rejectLambdaIn } from './decltype';

const operandExpression = (scope: Scope, operand: TemplateArgumentSyntax, at: Span): Expression =>
  analyzeExpression(scope, asExpressionSyntax(operand) ?? fail(at, 'expected a type or an expression'));

export function sizedType(scope: Scope, written: Type, at: Span): Type {
  const type = withoutReference(written);
  if (type.kind === 'function') fail(at, 'a function has no size');
  requireComplete(scope, type, at, 'take the size of');
  return type;
}

export function analyzeSize(
  scope: Scope,
  kind: 'sizeof' | 'alignof',
  operand: TemplateArgumentSyntax,
  at: Span,
): Expression {
  const { target } = scope.unit;
  rejectLambdaIn(scope, operand, at);
  let type = typeWrittenAs(scope, operand);
  if (!type) {
    const expression = operandExpression(unevaluated(scope), operand, at);
    if (bitWidthOf(expression) !== undefined) fail(at, 'a bit-field has no size of its own');
    if (expression.kind === 'variable' && expression.variable.dynamicLength) {
      const { dynamicLength: left, type: array } = expression.variable;
      const right = size(scope, array.kind === 'array' ? sizeOf(array.element, target) : 0, at);
      return kind === 'sizeof'
        ? make({ kind: 'arithmetic', operator: '*', left, right }, target.sizeType, at)
        : unsupported(at, 'the alignment of a variable-length array');
    }
    if (kind === 'alignof' && expression.kind === 'field')
      return size(scope, fieldAlignment(expression.field, target), at);
    if (kind === 'alignof' && expression.kind === 'variable' && expression.variable.alignment)
      return size(scope, expression.variable.alignment, at);
    ({ type } = expression);
  }
  return size(scope, (kind === 'sizeof' ? sizeOf : alignOf)(sizedType(scope, type, at), target), at);
}

export function analyzeSizeOfPack(scope: Scope, name: string, at: Span): Expression {
  const named = nearestBinding(scope, name)?.named;
  return named?.kind === 'pack'
    ? computedInteger(scope.unit.target.sizeType, BigInt(named.elements.length), at)
    : fail(at, `'${name}' is not a parameter pack`);
}

/** [expr.typeid] */
export function analyzeTypeid(scope: Scope, operand: TemplateArgumentSyntax, at: Span): Expression {
  if (!isInLibrary(at) && !scope.unit.included.has('typeinfo')) fail(at, "'typeid' needs '#include <typeinfo>'");
  const result = addCv(standardType(scope, 'type_info', 'typeinfo', at), CONST);
  const written = typeWrittenAs(scope, operand);
  const expression = written ? undefined : operandExpression(unevaluated(scope), operand, at);
  const type = unqualified(withoutReference(written ?? expression?.type ?? result));
  if (type.kind === 'class') requireComplete(scope, type, at, "use 'typeid' on");
  if (!expression || expression.category === 'prvalue' || !classOf(type)?.isPolymorphic)
    return make({ kind: 'type-info', of: type }, result, at, 'lvalue');
  const object = operandExpression(scope, operand, at);
  const pointer = object.kind === 'dereference' ? object.operand : addressOf(object);
  return make(
    { kind: 'dynamic-type-info', operand: pointer, onNull: callHook(scope, 'bad-typeid', at) },
    result,
    at,
    'lvalue',
  );
}
