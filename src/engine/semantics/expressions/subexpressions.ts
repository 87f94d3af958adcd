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

/** Whether the test holds for the expression or anything inside it. It does not recurse, since a chain can be long. */
export function someWithin(
  expression: Expression,
  test: (part: Expression) => boolean,
  partsOf: (whole: Expression) => Expression[] = operandsOf,
): boolean {
  const pending = [expression];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (test(part)) return true;
    for (const operand of partsOf(part).reverse()) pending.push(operand);
  }
  return false;
}
