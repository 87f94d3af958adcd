// `sizeof`, `alignof` and `typeid`.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { TemplateArgumentSyntax } from '../../syntax/tree';
import { callHook } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { alignOf, fieldAlignment, sizeOf } from '../model/layout';
import { addCv, CONST, type Type, unqualified, withoutReference } from '../model/types';
import { seesStandard } from '../names/lookup';
import { type Scope, unevaluated } from '../names/scope';
import { classOf } from '../symbols';
import { asExpressionSyntax, typeWrittenAs } from '../templates/arguments';
import { nearestBinding } from '../templates/mentions';
import { requireComplete } from '../types/completeness';
import { standardType } from '../types/standard-types';
import { slip } from '../unit';
import { analyzeExpression } from './analyze';
import { addressOf, bitWidthOf, computedInteger, make, size } from './build';
import { rejectLambdaIn } from './decltype';
import { runTimeShape, shapeOf, sizeOfShape } from './variable-arrays';

const operandExpression = (scope: Scope, operand: TemplateArgumentSyntax, at: Span): Expression =>
  analyzeExpression(scope, asExpressionSyntax(operand) ?? fail(at, 'expected a type or an expression'));

function sizedType(scope: Scope, written: Type, at: Span): Type {
  const type = withoutReference(written);
  if (type.kind !== 'function' && type.kind !== 'void') requireComplete(scope, type, at, 'take the size of');
  else slip(scope, at, type.kind === 'void' ? "cannot take the size of 'void'" : 'a function has no size');
  return type;
}

export function alignmentOfType(scope: Scope, written: Type, at: Span): number {
  const type = withoutReference(written);
  return alignOf(sizedType(scope, type.kind === 'array' && !type.length ? type.element : type, at), scope.unit.target);
}

export function analyzeSize(
  scope: Scope,
  kind: 'sizeof' | 'alignof',
  operand: TemplateArgumentSyntax,
  at: Span,
): Expression {
  const { target } = scope.unit;
  const measure = (type: Type): Expression =>
    size(scope, kind === 'sizeof' ? sizeOf(sizedType(scope, type, at), target) : alignmentOfType(scope, type, at), at);
  rejectLambdaIn(scope, operand, at);
  const writtenShape = kind === 'sizeof' && operand.kind === 'type' ? runTimeShape(scope, operand.type) : undefined;
  if (writtenShape) return sizeOfShape(scope, writtenShape, at);
  const written = typeWrittenAs(scope, operand);
  if (written) return measure(written);
  const expression = operandExpression(unevaluated(scope), operand, at);
  const { type } = expression;
  if (bitWidthOf(expression) !== undefined) fail(at, 'a bit-field has no size of its own');
  const shape = shapeOf(scope, expression);
  if (shape) return kind === 'sizeof' ? sizeOfShape(scope, shape, at) : measure(shape.element);
  const variable = expression.kind === 'variable' ? expression.variable : undefined;
  if (kind === 'alignof' && expression.kind === 'field')
    return size(scope, fieldAlignment(expression.field, target), at);
  return kind === 'alignof' && variable?.alignment ? size(scope, variable.alignment, at) : measure(type);
}

export function analyzeSizeOfPack(scope: Scope, name: string, at: Span): Expression {
  const named = nearestBinding(scope, name)?.named;
  return named?.kind === 'pack'
    ? computedInteger(scope.unit.target.sizeType, BigInt(named.elements.length), at)
    : fail(at, `'${name}' is not a parameter pack`);
}

/** [expr.typeid] */
export function analyzeTypeid(scope: Scope, operand: TemplateArgumentSyntax, at: Span): Expression {
  if (!isInLibrary(at) && !seesStandard(scope.unit, 'type_info', at)) fail(at, "'typeid' needs '#include <typeinfo>'");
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
