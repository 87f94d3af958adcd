// Variable-length arrays, a GNU extension. However many dimensions one has, the machine sees a flat array. Here it has
// the type `T[][]`, and its lengths wait in hidden variables.
import type { Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax, TypeSyntax } from '../../syntax/tree';
import { foldInteger } from '../constants';
import { copyInitialize } from '../conversions/initialization';
import type { Expression } from '../model/expressions';
import { sizeOf } from '../model/layout';
import { arrayOf, pointerTo, type Type } from '../model/types';
import type { Scope } from '../names/scope';
import type { VariableSymbol } from '../symbols';
import { requireComplete } from '../types/completeness';
import { resolveType } from '../types/resolve';
import { analyzeExpression } from './analyze';
import { convert, dereference, make, relabel, size, toPrvalue } from './build';
import { localVariable } from './captures';
import { constantInteger } from './constant';
import { toNumber } from './contextual';
import type { Operand } from './operands';
import { binaryExpression } from './operators';

/** The length as a `size_t`, if it is no constant and the compiler has variable-length arrays. */
export function runTimeLength(scope: Scope, syntax: ExpressionSyntax): Expression | undefined {
  if (!scope.body || !scope.unit.dialect.profile.language.variableLengthArrays) return undefined;
  const length = toNumber(scope, analyzeExpression(scope, syntax), 'the size of an array');
  return foldInteger(length, scope.unit.constants) === undefined
    ? copyInitialize(scope, scope.unit.target.sizeType, length)
    : undefined;
}

export interface Shape {
  /** Up to the last that is no constant. */
  lengths: Expression[];
  element: Type;
}

/** Undefined unless the type is an array with a dimension that is no constant. */
export function runTimeShape(scope: Scope, syntax: TypeSyntax): Shape | undefined {
  if (syntax.kind !== 'array' || !syntax.length) return undefined;
  const length = runTimeLength(scope, syntax.length);
  const inner = runTimeShape(scope, syntax.element);
  if (!inner) return length && { lengths: [length], element: resolveType(scope, syntax.element) };
  const first = length ?? size(scope, Number(constantInteger(scope, syntax.length, 'the size of an array')), syntax.at);
  return { lengths: [first, ...inner.lengths], element: inner.element };
}

export const productOf = (factors: Expression[]): Expression =>
  factors.reduce((left, right) => make({ kind: 'arithmetic', operator: '*', left, right }, left.type, left.at));

export function sizeOfShape(scope: Scope, { lengths, element }: Shape, at: Span): Expression {
  requireComplete(scope, element, at, 'take the size of');
  return productOf([size(scope, sizeOf(element, scope.unit.target), at), ...lengths]);
}

/** On demand, since a lambda would have to capture the lengths. */
const shapes = new WeakMap<Expression, (scope: Scope) => Shape>();

export const shapeOf = (scope: Scope, operand: Operand): Shape | undefined =>
  'type' in operand ? shapes.get(operand)?.(scope) : undefined;

/** `flat` is the lvalue of the variable, or of its capture. */
export function withDimensions(flat: Expression, dimensions: VariableSymbol[]): Expression {
  if (flat.type.kind !== 'array') return flat;
  const { element } = flat.type;
  const array = relabel(
    flat,
    dimensions.reduce<Type>((type) => arrayOf(type), element),
    'lvalue',
  );
  shapes.set(array, (scope) => ({
    element,
    lengths: dimensions.map((each) => toPrvalue(scope, localVariable(scope, each, flat.at))),
  }));
  return array;
}

/** `array[index]`, if that is itself an array of run-time length. */
export function rowOf(scope: Scope, array: Expression, index: Expression, at: Span): Expression | undefined {
  const { type } = array;
  const shape = type.kind === 'array' && hasRunTimeSize(type.element) ? shapeOf(scope, array) : undefined;
  if (!shape || type.kind !== 'array') return undefined;
  const {
    element,
    lengths: [, ...lengths],
  } = shape;
  const first = convert('reinterpret', toPrvalue(scope, array), pointerTo(element));
  const skipped = productOf([copyInitialize(scope, scope.unit.target.sizeType, index), ...lengths]);
  const row = dereference(
    convert('reinterpret', binaryExpression(scope, '+', first, skipped, at), pointerTo(type.element)),
    at,
  );
  shapes.set(row, () => ({ element, lengths }));
  return row;
}

export const hasRunTimeSize = (type: Type): boolean => type.kind === 'array' && type.length === undefined;
