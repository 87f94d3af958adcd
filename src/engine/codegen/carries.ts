// A scalar that was never set does no harm while it is only carried from place to place. The instructions that could
// meet one are noted here, at no cost to the run, and the machine asks about them only when one has.
import type { Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { Carry, Sink } from './code';
import type { Emitter, Place } from './emitter';
import { operandsOf, someNode } from './walk';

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
