// Whether a function depends on a parameter or on its object. If it does not, it may be given one that was never set.
import { bodyOf, type FunctionEntity, type Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import { handlerParts, initializersOf, operandsOf, partsOf, type StatementParts, withInnerStatements } from './walk';

/**
 * Whether any expression of the function passes `test`, which sees a node before its operands. `isStored` is for a value
 * that goes straight into memory.
 */
function someInBody(entity: FunctionEntity, test: (node: Expression, isStored: boolean) => boolean): boolean {
  const body = bodyOf(entity);
  if (!body) return true;
  const pending = body.initializers.map(({ value, kind }) => ({ node: value, isStored: kind === 'field' }));
  const add = (node: Expression, isStored = false): void => void pending.push({ node, isStored });
  const addParts = ({ variables, expressions }: StatementParts): void => {
    for (const node of [...initializersOf(variables), ...expressions]) add(node);
  };
  const outermost = handlerParts(body.handlers, body.block);
  [outermost, ...withInnerStatements(outermost.statements).map(partsOf)].forEach(addParts);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isStored } = next;
    if (test(node, isStored)) return true;
    if (node.kind === 'statements') withInnerStatements(node.statements).map(partsOf).forEach(addParts);
    if (node.kind === 'assign') {
      add(node.target);
      add(node.value, node.target.kind !== 'variable' || node.target.variable.type.kind === 'reference');
    } else if (node.kind !== 'load' || node.operand.kind !== 'variable')
      for (const operand of operandsOf(node)) add(operand);
  }
  return false;
}

/** Whether the function does more with the variable's value than keep it in memory, or pass it to one that does not. */
export function usesValue(entity: FunctionEntity, variable: Variable, seen = new Set<Variable>()): boolean {
  if (seen.has(variable)) return false;
  seen.add(variable);
  const isMention = (node: Expression): boolean => node.kind === 'variable' && node.variable === variable;
  const isReference = variable.type.kind === 'reference';
  const idle = new Set<Expression>();
  const isLoad = (node: Expression): boolean => node.kind === 'load' && isMention(node.operand);
  return someInBody(entity, (node, isStored) => {
    if (node.kind === 'convert' && node.conversion === 'discard') idle.add(node.operand);
    if (node.kind === 'construct' || node.kind === 'call') {
      const callee =
        node.kind === 'construct' ? node.function : node.callee.kind === 'direct' ? node.callee.function : undefined;
      node.values.forEach((value, index) => {
        const parameter = callee?.body?.parameters[index];
        if (callee && parameter && isLoad(value) && !usesValue(callee, parameter, seen)) idle.add(value);
      });
    }
    return node.kind === 'load'
      ? isLoad(node) && (isReference || !(isStored || idle.has(node)))
      : isMention(node) && !idle.has(node);
  });
}

export const usesThis = (entity: FunctionEntity): boolean => someInBody(entity, ({ kind }) => kind === 'this');
