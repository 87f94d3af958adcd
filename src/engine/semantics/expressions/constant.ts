// Places where the language demands a constant [expr.const].
import { CompileFailure, fail } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import { type ConstantValue, evaluateConstant } from '../constants';
import type { Expression } from '../model/expressions';
import { type Scope, unevaluated } from '../names/scope';
import { analyzeExpression } from './analyze';
import { toCondition, toNumber } from './contextual';

/** `subject` finishes "… must be a constant". */
export function requireConstant(scope: Scope, expression: Expression, subject: string): ConstantValue {
  if (expression.kind === 'integer') return { kind: 'integer', value: expression.value };
  const result = evaluateConstant(expression, scope.unit.constants);
  if (result.ok) return result.value;
  throw new CompileFailure(expression.at, `${subject} must be a constant, but ${result.reason}`, result.refusal);
}

export function integerValue(scope: Scope, expression: Expression, subject: string): bigint {
  const value = requireConstant(scope, expression, subject);
  return value.kind === 'integer' ? value.value : fail(expression.at, `${subject} must be an integer`);
}

export function constantInteger(outer: Scope, syntax: ExpressionSyntax, subject: string): bigint {
  const scope = unevaluated(outer);
  return integerValue(scope, toNumber(scope, analyzeExpression(scope, syntax), subject), subject);
}

export function constantCondition(outer: Scope, syntax: ExpressionSyntax, subject: string): boolean {
  const scope = unevaluated(outer);
  return integerValue(scope, toCondition(scope, analyzeExpression(scope, syntax)), subject) !== 0n;
}
