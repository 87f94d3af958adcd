// A scalar that was never set does no harm while it is only carried from place to place. The instructions that could
// meet one are noted here, at no cost to the run, and the machine asks about them only when one has.
import { bodyOf, type FunctionEntity, type Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { Statement } from '../semantics/model/statements';
import type { Carry, Sink } from './code';
import type { Emitter, Place } from './emitter';
import { handlerParts, operandsOf, partsOf, someNode, type StatementParts } from './walk';

export const HARMLESS: Sink = { kind: 'harmless' };

const COMPUTATIONS = new Set<Expression['kind']>(['unary', 'compare', 'offset', 'convert', 'address', 'dereference']);
const PATHS = new Set<Expression['kind']>([
  'variable',
  'field',
  'this',
  'load',
  'dereference',
  'offset',
  'integer',
  'convert',
  'to-base',
]);

function cannotTrap(node: Expression): boolean {
  if (node.kind === 'arithmetic') return node.type.kind === 'float' || (node.operator !== '/' && node.operator !== '%');
  if (node.kind === 'to-base') return !node.path.some(({ isVirtual }) => isVirtual);
  if (node.kind === 'field') return node.field.type.kind !== 'reference';
  return COMPUTATIONS.has(node.kind);
}

/** The loads of a computation that can be abandoned half-way, or undefined if it has an effect or could trap. */
function loadsOf(root: Expression): Expression[] | undefined {
  const loads: Expression[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'integer' || node.kind === 'float' || node.kind === 'zero') continue;
    if (node.kind === 'load' ? someNode(node, ({ kind }) => !PATHS.has(kind)) : !cannotTrap(node)) return undefined;
    if (node.kind === 'load') loads.push(node);
    else pending.push(...operandsOf(node));
  }
  return loads;
}

/** `compile` computes a value from `sources` and nothing else, and calls `emitter.noteSource` as it comes to each. */
export function carryFrom(emitter: Emitter, sources: object[], sink: Sink, compile: () => number): number {
  if (sources.length === 0) return compile();
  const carry: Carry = { sink, result: 0, end: emitter.newTarget() };
  for (const source of sources) emitter.carried.set(source, carry);
  carry.result = compile();
  emitter.bind(carry.end);
  for (const source of sources) emitter.carried.delete(source);
  return carry.result;
}

/** `compile` evaluates `node`, whose value goes only to `sink`. */
export function carryTo(emitter: Emitter, node: Expression, sink: Sink | undefined, compile: () => number): number {
  if (!sink) return compile();
  if (node.kind === 'call') return carryFrom(emitter, node.category === 'prvalue' ? [node] : [], sink, compile);
  if (!emitter.isVisible) return compile();
  return carryFrom(emitter, (node.kind === 'load' ? [node] : loadsOf(node)) ?? [], sink, compile);
}

export function sinkOf({ code }: Emitter, place: Place, variable?: Variable): Sink | undefined {
  if (place.kind !== 'register') return HARMLESS;
  if (place.checked) return HARMLESS;
  return variable && code.function && { kind: 'variable', function: code.function, variable };
}

/** Whether any expression of the function passes `test`. `isStored` is for a value that goes straight into memory. */
function someInBody(entity: FunctionEntity, test: (node: Expression, isStored: boolean) => boolean): boolean {
  const inExpression = (node: Expression, isStored = false): boolean => {
    if (test(node, isStored)) return true;
    if (node.kind === 'load' && node.operand.kind === 'variable') return false;
    if (node.kind === 'statements' && node.statements.some(inStatement)) return true;
    if (node.kind !== 'assign') return operandsOf(node).some((operand) => inExpression(operand));
    const { target, value } = node;
    const isInMemory = target.kind !== 'variable' || target.variable.type.kind === 'reference';
    return inExpression(target) || inExpression(value, isInMemory);
  };
  const inParts = ({ variables, expressions, statements }: StatementParts): boolean =>
    variables.some(({ initializer, dynamicLength }) =>
      [initializer, dynamicLength].some((each) => each && inExpression(each)),
    ) ||
    expressions.some((each) => inExpression(each)) ||
    statements.some(inStatement);
  const inStatement = (node: Statement): boolean => inParts(partsOf(node));
  const body = bodyOf(entity);
  if (!body) return true;
  return (
    body.initializers.some((each) => inExpression(each.value, each.kind === 'field')) ||
    inParts(handlerParts(body.handlers, body.block))
  );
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
