import type { Expression } from '../model/expressions';

const isExpression = (value: unknown): value is Expression =>
  typeof value === 'object' && value !== null && 'category' in value;

export function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'aggregate') return expression.parts.map(({ value }) => value);
  const fields: unknown[] = Object.values(expression);
  if (expression.kind === 'call') fields.push(Object.values(expression.callee));
  if (expression.kind === 'let') fields.push(expression.variable.initializer);
  return fields.flat().filter(isExpression);
}
