// The operands of each kind of node, for the passes that look at a whole body.
import type { Variable } from '../semantics/model/entities';
import type { Callee, Expression } from '../semantics/model/expressions';
import type { Handler, Statement } from '../semantics/model/statements';

type Maybe<Node> = Node | undefined;
const present = <Node>(nodes: Maybe<Node>[]): Node[] => nodes.filter((node) => node !== undefined);

/** The statements inside a statement expression are not among them. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'integer':
    case 'float':
    case 'zero':
    case 'uninitialized':
    case 'string':
    case 'variable':
    case 'function':
    case 'this':
    case 'aggregate-self':
    case 'type-info':
    case 'member-address':
    case 'array-index':
      return [];
    case 'load':
    case 'dereference':
    case 'address':
    case 'convert':
    case 'to-base':
    case 'to-derived':
    case 'member-pointer-cast':
    case 'unary':
    case 'materialize':
    case 'delete':
      return [node.operand];
    case 'field':
    case 'destroy':
      return [node.object];
    case 'dynamic-cast':
      return present([node.operand, node.onFailure]);
    case 'dynamic-type-info':
      return [node.operand, node.onNull];
    case 'member-at':
      return [node.object, node.pointer];
    case 'arithmetic':
    case 'compare':
    case 'difference':
    case 'logical':
    case 'comma':
      return [node.left, node.right];
    case 'offset':
      return [node.pointer, node.index];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'assign':
    case 'update':
      return [node.target, node.value];
    case 'call':
      return [...calleeOperands(node.callee), ...node.values];
    case 'construct':
      return node.values;
    case 'aggregate':
      return node.parts.map(({ value }) => value);
    case 'array':
      return present([...node.elements, node.filler]);
    case 'let':
      return present([node.variable.initializer, node.body]);
    case 'new':
      return present([node.length, ...node.placement, node.initializer]);
    case 'throw':
      return present([node.operand]);
    case 'va-arg':
      return [node.list];
    case 'statements':
      return present([node.result]);
  }
}

function calleeOperands(callee: Callee): Expression[] {
  return present(['object' in callee ? callee.object : undefined, 'pointer' in callee ? callee.pointer : undefined]);
}

/** A node is tested before its operands. */
export function someNode(root: Expression, test: (node: Expression) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    for (const operand of operandsOf(node)) pending.push(operand);
  }
  return false;
}

export const isWrite = ({ kind }: Expression): boolean =>
  kind === 'assign' || kind === 'update' || kind === 'statements';

export interface StatementParts {
  variables: Variable[];
  expressions: Expression[];
  statements: Statement[];
}

const parts = (
  variables: Maybe<Variable>[],
  expressions: Maybe<Expression>[],
  statements: Maybe<Statement>[],
): StatementParts => ({
  variables: present(variables),
  expressions: present(expressions),
  statements: present(statements),
});

export const handlerParts = (handlers: Handler[], body: Statement): StatementParts =>
  parts(
    handlers.map(({ copy }) => copy),
    [],
    [body, ...handlers.map((handler) => handler.body)],
  );

export function partsOf(node: Statement): StatementParts {
  switch (node.kind) {
    case 'block':
      return parts([], [], node.statements);
    case 'expression':
      return parts([], [node.expression], []);
    case 'declare':
      return parts([node.variable], [], []);
    case 'if':
      return parts([], [node.condition], [node.whenTrue, node.whenFalse]);
    case 'loop':
      return parts([node.conditionVariable], [node.condition, node.step], [node.body]);
    case 'switch':
      return parts([], [node.value], [node.body]);
    case 'return':
      return parts([], [node.value], []);
    case 'try':
      return handlerParts(node.handlers, node.body);
    case 'label':
    case 'goto':
    case 'break':
    case 'continue':
      return parts([], [], []);
  }
}

/** Some statements and all those inside them, in no particular order. Statement expressions are not entered. */
export function withInnerStatements(statements: Statement[]): Statement[] {
  const all = [...statements];
  // The list grows while it is worked through.
  for (const statement of all) for (const inner of partsOf(statement).statements) all.push(inner);
  return all;
}

/** The expressions that give variables their values and lengths. */
export const initializersOf = (variables: Variable[]): Expression[] =>
  present(variables.flatMap(({ initializer, dynamicLength }) => [initializer, dynamicLength]));
