// Small constructors of typed expressions.
import type { Span } from '../../syntax/diagnostic';
import { foldInteger } from '../constants';
import { useDestructor } from '../declarations/uses';
import type { Field, FunctionEntity, Variable } from '../model/entities';
import type { Category, Expression, ExpressionNode, ScalarConversion } from '../model/expressions';
import {
  addCv,
  CONST,
  decayed,
  integerRepresentation,
  pointerTo,
  sameUnqualified,
  type Type,
  unqualified,
  VOID,
  VOLATILE,
  withoutReference,
} from '../model/types';
import { pathToBase } from '../names/access';
import type { Scope } from '../names/scope';
import { wrapped } from '../types/arithmetic';

export function make<Node extends ExpressionNode>(
  node: Node,
  type: Type,
  at: Span,
  category: Category = 'prvalue',
): Node & Expression {
  const expression = node as Node & Expression;
  expression.type = type;
  expression.category = category;
  expression.at = at;
  return expression;
}

export const integer = (type: Type, value: bigint, at: Span): Expression => make({ kind: 'integer', value }, type, at);
export const boolean = (scope: Scope, value: boolean, at: Span): Expression =>
  integer(scope.unit.target.integers.bool, value ? 1n : 0n, at);
export const size = (scope: Scope, value: number, at: Span): Expression =>
  integer(scope.unit.target.sizeType, BigInt(value), at);
export const zero = (type: Type, at: Span): Expression => make({ kind: 'zero' }, unqualified(type), at);
export const variableAt = (variable: Variable, at: Span): Expression =>
  make({ kind: 'variable', variable }, withoutReference(variable.type), at, 'lvalue');
export const addressOf = (operand: Expression): Expression =>
  make({ kind: 'address', operand }, pointerTo(operand.type), operand.at);

export const functionAsValue = (fn: FunctionEntity, at: Span, type: Type = fn.type): Expression =>
  make({ kind: 'function', function: fn }, type, at, 'lvalue');
export const comma = (left: Expression, right: Expression, at: Span): Expression =>
  make({ kind: 'comma', left, right }, right.type, at, right.category);

/** A value that is only asked about and never computed, as `std::declval` gives. */
export const standIn = (type: Type, at: Span): Expression => resultExpression({ kind: 'uninitialized' }, type, at);

export function dereference(operand: Expression, at: Span = operand.at): Expression {
  return make({ kind: 'dereference', operand }, operand.type.kind === 'pointer' ? operand.type.to : VOID, at, 'lvalue');
}

/** An expression whose type and category follow from a declared result type [expr.call]. */
export function resultExpression(node: ExpressionNode, result: Type, at: Span): Expression {
  if (result.kind !== 'reference') return make(node, result.kind === 'class' ? result : unqualified(result), at);
  return make(node, result.to, at, result.isRvalue && result.to.kind !== 'function' ? 'xvalue' : 'lvalue');
}

export function convert(conversion: ScalarConversion, operand: Expression, type: Type): Expression {
  const representation = integerRepresentation(type);
  // A converted 0 stays a node of its own: it is not a null pointer constant.
  if (operand.kind === 'integer' && operand.value !== 0n && representation)
    return integer(type, wrapped(operand.value, representation), operand.at);
  return make({ kind: 'convert', conversion, operand }, type, operand.at);
}

/** An integer that is not written as a number, so it is no null pointer constant even when it is 0. */
export function computedInteger(type: Type, value: bigint, at: Span): Expression {
  const node = integer(type, value, at);
  return value === 0n && type.kind === 'integer' && type.bytes >= 4 ? convert('numeric', node, type) : node;
}

/** The same glvalue under another type or category. */
export function relabel(operand: Expression, type: Type, category: Category): Expression {
  if (operand.type.key === type.key && operand.category === category) return operand;
  return make({ kind: 'convert', conversion: 'reinterpret', operand }, type, operand.at, category);
}

export const asXvalue = (operand: Expression): Expression =>
  operand.type.kind === 'function' ? operand : relabel(operand, operand.type, 'xvalue');

/** A glvalue: the operand itself, or a temporary that it initialises. */
export function materialize(scope: Scope, operand: Expression, type: Type = operand.type): Expression {
  if (operand.category !== 'prvalue') return operand;
  useDestructor(scope, type, operand.at);
  return make({ kind: 'materialize', operand }, type, operand.at, 'xvalue');
}

/** Reads a scalar, or decays an array or a function. A class is left as it is. */
export function toPrvalue(scope: Scope, operand: Expression): Expression {
  const { type, at } = operand;
  if (type.kind === 'array' || type.kind === 'function') {
    return make({ kind: 'convert', conversion: 'decay', operand: materialize(scope, operand) }, decayed(type), at);
  }
  if (operand.category === 'prvalue' || type.kind === 'class' || type.kind === 'void') return operand;
  const loaded = make({ kind: 'load', operand }, unqualified(type), at);
  const isConstant =
    operand.kind === 'variable' &&
    operand.variable.isConstant &&
    (type.cv & VOLATILE) === 0 &&
    integerRepresentation(type);
  const value = isConstant ? foldInteger(loaded, scope.unit.constants) : undefined;
  return value === undefined ? loaded : integer(loaded.type, value, at);
}

/** For an expression whose value is not used. */
export function discarded(scope: Scope, operand: Expression): Expression {
  // Merely naming a variable does not need its definition [basic.def.odr].
  const use = operand.kind === 'variable' ? scope.body?.function.uses.at(-1) : undefined;
  if (operand.kind === 'variable' && use?.symbol === operand.variable && use.at === operand.at)
    use.deadWhen = [(): boolean => true];
  return operand.type.kind === 'class' || operand.type.kind === 'array' ? materialize(scope, operand) : operand;
}

export const toVoid = (scope: Scope, operand: Expression): Expression =>
  make({ kind: 'convert', conversion: 'discard', operand: discarded(scope, operand) }, VOID, operand.at);

export function toBase(scope: Scope, object: Expression, base: Type, ignoresAccess = false): Expression {
  if (object.type.kind !== 'class' || base.kind !== 'class' || sameUnqualified(object.type, base)) return object;
  const path = pathToBase(scope, object.type.entity, base.entity, object.at, ignoresAccess);
  return make(
    { kind: 'to-base', operand: object, path },
    addCv(unqualified(base), object.type.cv),
    object.at,
    object.category,
  );
}

export function fieldOf(object: Expression, field: Field, at: Span = object.at): Expression {
  const node = { kind: 'field', object, field } as const;
  if (field.type.kind === 'reference') return make(node, field.type.to, at, 'lvalue');
  return make(node, addCv(field.type, object.type.cv & (field.isMutable ? ~CONST : ~0)), at, object.category);
}

export function elementOf(scope: Scope, array: Expression, index: Expression): Expression {
  const pointer = toPrvalue(scope, array);
  const element = dereference(
    make({ kind: 'offset', operator: '+', pointer, index, indexFirst: false }, pointer.type, array.at),
  );
  return array.category === 'lvalue' ? element : asXvalue(element);
}

export function bitWidthOf(expression: Expression): number | undefined {
  if (expression.kind === 'field') return expression.field.bitWidth;
  if (expression.kind === 'comma') return bitWidthOf(expression.right);
  if (expression.category === 'prvalue') return undefined;
  if (expression.kind === 'conditional') {
    const [first, second] = [bitWidthOf(expression.whenTrue), bitWidthOf(expression.whenFalse)];
    // Beside a whole object, a bit-field's width says nothing of the value.
    return (first ?? second) === undefined ? undefined : Math.max(first ?? Infinity, second ?? Infinity);
  }
  return expression.kind === 'assign' || expression.kind === 'update' ? bitWidthOf(expression.target) : undefined;
}
