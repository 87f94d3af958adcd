// The loops that a defaulted function runs over an array member.
import { createHidden } from '../declarations/create';
import { discarded, elementOf, size, toPrvalue, variableAt } from '../expressions/build';
import { comparison } from '../expressions/builtin-operators';
import { unaryOperation } from '../expressions/operators';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import type { Scope } from '../names/scope';
import { blockOf } from './statements';

export interface ElementPair {
  left: Expression;
  right: Expression;
  /** Runs the statements once for each pair. Only there do `left` and `right` have a meaning. */
  repeat: (statements: Statement[]) => Statement;
}

/** The innermost elements of two arrays of one shape. Anything else is its own only element. */
export function pairedElements(scope: Scope, left: Expression, right: Expression): ElementPair {
  const { type, at } = left;
  if (type.kind !== 'array') return { left, right, repeat: (statements) => blockOf(statements, at) };
  const variable = createHidden(scope, scope.unit.target.sizeType, at, size(scope, 0, at));
  const index = toPrvalue(scope, variableAt(variable, at));
  const inner = pairedElements(scope, elementOf(scope, left, index), elementOf(scope, right, index));
  const repeat = (statements: Statement[]): Statement => {
    const loop: Statement = {
      kind: 'loop',
      at,
      testsFirst: true,
      condition: comparison(scope, '<', index, size(scope, type.length ?? 0, at), at),
      step: discarded(scope, unaryOperation(scope, '++', variableAt(variable, at), at)),
      body: inner.repeat(statements),
    };
    return blockOf([{ kind: 'declare', at, variable }, loop], at);
  };
  return { ...inner, repeat };
}

/** What the expression statements do, with those inside such loops. */
export function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === 'block') return statement.statements.flatMap(expressionsOf);
  if (statement.kind === 'loop') return expressionsOf(statement.body);
  return statement.kind === 'expression' ? [statement.expression] : [];
}
