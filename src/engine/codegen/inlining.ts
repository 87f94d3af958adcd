// Library code is full of accessors such as `size`, `operator*` and `std::move`. One that only computes a value cannot
// throw and is never shown, so its expression is compiled in place of the call.
import { bodyOf, type FunctionEntity } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import { isScalar } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';
import type { Emitter } from './emitter';
import { Escapes } from './escapes';
import { valueOf } from './values';
import { someNode } from './walk';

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

export function inlineBody(entity: FunctionEntity): Expression | undefined {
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

function isPlain(node: Expression): boolean {
  if (node.kind !== 'call') return PLAIN.has(node.kind);
  return node.callee.kind === 'direct' && inlineBody(node.callee.function) !== undefined;
}

/** The arguments are in the registers from `first`, where the result is left. */
export function inlineCall(emitter: Emitter, entity: FunctionEntity, body: Expression, first: number): void {
  const { thisRegister } = emitter;
  const hidden = entity.form === 'free' ? 0 : 1;
  entity.body?.parameters.forEach((parameter, index) => {
    emitter.homes.set(parameter, { kind: 'register', register: first + hidden + index, mayBeUnset: false });
  });
  emitter.thisRegister = first;
  valueOf(emitter, body, first);
  emitter.thisRegister = thisRegister;
}
