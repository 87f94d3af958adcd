// Built-in assignment, compound assignment and increments [expr.ass].
import type { Field } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { isScalar } from '../semantics/model/types';
import { carryFrom, carryTo, HARMLESS } from './carries';
import type { Emitter, Place } from './emitter';
import { copyObject } from './objects';
import { Op } from './opcodes';
import { addressOf, memoryOf, placeOf } from './places';
import { advance, combine, constantStep, convert, read, write } from './scalars';
import { valueBefore, valueOf } from './values';

/**
 * A scalar that is only being carried from one object to another may be uninitialised, and the fault is reported where
 * it is used. That goes for the library, and for copying one member to the same member of another object.
 */
export function isCarried(emitter: Emitter, node: Expression, to: Field | undefined): node is ExpressionOf<'load'> {
  if (node.kind !== 'load') return false;
  const { operand } = node;
  const source = operand.kind === 'convert' ? operand.operand : operand;
  if (emitter.code.visibility === 'user') return source.kind === 'field' && source.field === to;
  if (source.kind === 'variable') return source.variable.type.kind === 'reference';
  return source.kind === 'field' || source.kind === 'dereference' || source.kind === 'call';
}

export function carry(emitter: Emitter, { operand, type }: ExpressionOf<'load'>, locateTarget: () => Place): Place {
  const scalar = emitter.image.scalarOf(type);
  const value = emitter.take();
  const from = placeOf(emitter, operand);
  if (from.kind === 'memory') emitter.emit(Op.fetch, value, from.base, from.offset, scalar);
  else if (from.kind === 'bits')
    emitter.act({
      kind: 'load-bits',
      result: value,
      address: emitter.addressOf(from.at),
      bits: from.bits,
      mayBeUnset: true,
    });
  const to = locateTarget();
  write(emitter, to, type, value);
  return to;
}

export function assign(emitter: Emitter, { target, value }: ExpressionOf<'assign'>): Place {
  if (!isScalar(target.type)) {
    const from = addressOf(emitter, value, emitter.take());
    const place = memoryOf(emitter, target);
    copyObject(emitter, place, from, target.type);
    return place;
  }
  const home =
    target.kind === 'variable' && target.variable.type.kind !== 'reference' && emitter.homes.get(target.variable);
  if (home && home.kind === 'register') {
    const sink = home.mayBeUnset ? HARMLESS : undefined;
    const register = carryTo(emitter, value, sink, () => valueOf(emitter, value, home.register));
    return { kind: 'register', register, checked: home.mayBeUnset ? target.variable : undefined };
  }
  const field = target.kind === 'field' ? target.field : undefined;
  const isInMemory = field !== undefined || target.kind === 'dereference' || target.kind === 'call';
  if (isInMemory && isCarried(emitter, value, field)) return carry(emitter, value, () => placeOf(emitter, target));
  const { features } = emitter.image.target.dialect;
  const isTargetFirst =
    value.kind === 'call' && emitter.profile.language.reordersOperands && !features.has('ordered-evaluation');
  const early = isTargetFirst ? placeOf(emitter, target) : undefined;
  const sink = isInMemory || target.kind === 'variable' ? HARMLESS : undefined;
  const register = carryTo(emitter, value, sink, () => valueBefore(emitter, value, target));
  const place = early ?? placeOf(emitter, target);
  write(emitter, place, target.type, register);
  return place;
}

export function update(
  emitter: Emitter,
  node: ExpressionOf<'update'>,
  keepsOld: boolean,
): { place: Place; old: number } {
  const { target, operator, computation } = node;
  const step = constantStep(emitter, operator, computation, node.value);
  const amount = step ? 0 : valueBefore(emitter, node.value, target);
  const place = placeOf(emitter, target);
  let old = 0;
  const isCarry = emitter.isVisible && !keepsOld && operator !== '/' && operator !== '%';
  const updated = carryFrom(emitter, isCarry ? [node] : [], HARMLESS, () => {
    old = read(emitter, place, target.type, keepsOld ? emitter.take() : undefined, node);
    const left = convert(emitter, old, target.type, computation);
    const isInPlace =
      place.kind === 'register' && (computation.kind === 'pointer' || computation.key === target.type.key);
    const result = isInPlace ? place.register : emitter.take();
    if (step) emitter.emit(step.opcode, result, left, step.amount);
    else if (computation.kind !== 'pointer') combine(emitter, operator, computation, result, left, amount);
    else advance(emitter, result, left, amount, emitter.image.strideOf(computation.to) * (operator === '+' ? 1 : -1));
    return convert(emitter, result, computation, target.type);
  });
  write(emitter, place, target.type, updated);
  return { place, old };
}
