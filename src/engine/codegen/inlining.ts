// Library code is full of accessors such as `size`, `operator*` and `std::move`. One that only computes a value cannot
// throw and is never shown, so its expression is compiled in place of the call.
import { bodyOf, type FunctionEntity } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { isScalar } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';
import { evaluationOrder } from './calls';
import type { Emitter } from './emitter';
import { Escapes } from './escapes';
import { addressOf } from './places';
import { valueOf } from './values';
import { isWrite, someNode } from './walk';

const PLAIN = new Set<Expression['kind']>([
  'integer',
  'float',
  'zero',
  'variable',
  'field',
  'this',
  'load',
  'dereference',
  'address',
  'convert',
  'to-base',
  'to-derived',
  'unary',
  'arithmetic',
  'compare',
  'offset',
  'difference',
  'logical',
  'conditional',
  'comma',
  'string',
  'assign',
  'update',
]);

const bodies = new WeakMap<FunctionEntity, Expression | undefined>();

function inlineBody(entity: FunctionEntity): Expression | undefined {
  if (!bodies.has(entity)) {
    // Set first, so that a recursive function finds that it cannot be inlined.
    bodies.set(entity, undefined);
    bodies.set(entity, soleExpression(entity));
  }
  return bodies.get(entity);
}

function soleExpression(entity: FunctionEntity): Expression | undefined {
  const { at, type, attributes } = entity;
  if (!isInLibrary(at) || type.isVariadic) return undefined;
  if (attributes.some(({ name }) => name.startsWith('unwind::'))) return undefined;
  if (![type.result, ...type.parameters].every((each) => isScalar(each) || each.kind === 'reference')) return undefined;
  // Analysing a body only to look at it would cost more than most calls do.
  if (entity.deferred?.isOneReturn() === false) return undefined;
  const body = bodyOf(entity);
  if (!body || body.handlers.length > 0) return undefined;
  const [statement, ...others] = body.block.statements;
  if (statement?.kind !== 'return' || !statement.value || others.length > 0) return undefined;
  if (someNode(statement.value, (node) => !isPlain(node))) return undefined;
  const escapes = new Escapes();
  escapes.addExpression(statement.value);
  return body.parameters.some((parameter) => escapes.variables.has(parameter)) ? undefined : statement.value;
}

const isPlain = (node: Expression): boolean =>
  node.kind === 'call' ? inlinedBodyOf(node) !== undefined : PLAIN.has(node.kind);

export const inlinedBodyOf = ({ callee }: ExpressionOf<'call'>): Expression | undefined =>
  callee.kind === 'direct' ? inlineBody(callee.function) : undefined;

/** Evaluates the operands of a call that is inlined, and has `compile` evaluate its body with them. */
export function inlineCall<Result>(
  emitter: Emitter,
  node: ExpressionOf<'call'>,
  body: Expression,
  compile: () => Result,
): Result {
  const { callee, values } = node;
  const { thisRegister, isInlining } = emitter;
  // A variable's own register will do for an operand, unless something could change either.
  const mayShare = !someNode(node, isWrite) && !someNode(body, isWrite);
  const into = (): number | undefined => (mayShare ? undefined : emitter.take());
  const object = (): number => ('object' in callee && callee.object ? addressOf(emitter, callee.object, into()) : 0);
  const early = node.order === 'right-to-left' ? undefined : object();
  const registers: number[] = [];
  for (const index of evaluationOrder(emitter, values, node.order))
    registers[index] = valueOf(emitter, values[index], into());
  emitter.thisRegister = early ?? object();
  const parameters = 'function' in callee ? callee.function.body?.parameters : undefined;
  parameters?.forEach((parameter, index) => {
    emitter.homes.set(parameter, { kind: 'register', register: registers[index], mayBeUnset: false });
  });
  emitter.isInlining = true;
  const result = compile();
  emitter.isInlining = isInlining;
  emitter.thisRegister = thisRegister;
  return result;
}
