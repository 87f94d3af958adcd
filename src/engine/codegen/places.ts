// Glvalues, and the expressions that change them.
import type { Field, Variable } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { isScalar, type Type } from '../semantics/model/types';
import { callFunction } from './calls';
import { carryFrom, carryTo, HARMLESS } from './carries';
import { castObject, dynamicCast, dynamicTypeInfo } from './casts';
import { choose } from './conditions';
import { compileOperand } from './deep-operands';
import { type Emitter, memoryAt, type MemoryPlace, type Place } from './emitter';
import { copyObject, materialize } from './objects';
import { Op, SCALAR_SIZES } from './opcodes';
import { advance, combine, constantStep, convert, read, smallLiteral, write } from './scalars';
import { arithmetic, discard, valueBefore, valueOf } from './values';
import { waitsForUse, withPrelude } from './variables';

/** With `isAddressOnly` nothing there will be accessed, so it may be one past the end of an array. */
export function placeOf(emitter: Emitter, node: Expression, isAddressOnly = false): Place {
  const { line } = emitter;
  emitter.locate(node.at);
  const place = locate(emitter, node, isAddressOnly);
  emitter.line = line;
  return place;
}

export function memoryOf(emitter: Emitter, node: Expression, isAddressOnly = false): MemoryPlace {
  const place = placeOf(emitter, node, isAddressOnly);
  if (place.kind !== 'memory') throw new Error(`The ${node.kind} node on line ${node.at.line} has no address`);
  return place;
}

export function addressOf(emitter: Emitter, node: Expression, into?: number, isAddressOnly = false): number {
  return compileOperand(emitter, into, (register) =>
    emitter.addressOf(memoryOf(emitter, node, isAddressOnly), register),
  );
}

function locate(emitter: Emitter, node: Expression, isAddressOnly: boolean): Place {
  const { image } = emitter;
  switch (node.kind) {
    case 'variable':
      return variablePlace(emitter, node.variable, node);
    case 'field':
      return referent(
        emitter,
        fieldPlace(emitter, memoryOf(emitter, node.object, isAddressOnly), node.field),
        node.field.type,
      );
    case 'string':
      return memoryAt(emitter.number(image.stringAddress(node.units, node.type)));
    case 'function':
      return memoryAt(emitter.number(image.functionAddress(node.function)));
    case 'type-info':
      return memoryAt(emitter.number(image.typeInfoAddress(node.of)));
    case 'dynamic-type-info':
      return memoryAt(dynamicTypeInfo(emitter, node));
    case 'aggregate-self':
      return emitter.aggregateSelf;
    case 'dereference':
      return pointee(emitter, node.operand, !isAddressOnly);
    case 'convert':
      return memoryOf(emitter, node.operand, isAddressOnly);
    case 'to-base':
    case 'to-derived':
      return castObject(emitter, memoryOf(emitter, node.operand, isAddressOnly), node);
    case 'dynamic-cast':
      return memoryAt(dynamicCast(emitter, node));
    case 'member-at': {
      const object = addressOf(emitter, node.object);
      const pointer = valueOf(emitter, node.pointer);
      // A pointer to data member is its offset plus one, so that zero is null.
      return memoryAt(advance(emitter, emitter.take(), object, pointer, 1), -1);
    }
    case 'conditional': {
      const result = emitter.take();
      choose(emitter, node, (chosen) => addressOf(emitter, chosen, result, isAddressOnly));
      return memoryAt(result);
    }
    case 'comma':
      discard(emitter, node.left);
      return placeOf(emitter, node.right, isAddressOnly);
    case 'let':
    case 'statements':
      return memoryAt(withPrelude(emitter, node, (last) => addressOf(emitter, last)));
    case 'assign':
      return assign(emitter, node);
    case 'update':
      return update(emitter, node, false).place;
    case 'call':
      return memoryAt(callFunction(emitter, node));
    case 'materialize':
      return materialize(emitter, node.operand, node.extendedBy);
    default:
      throw new Error(`A ${node.kind} node is not a glvalue`);
  }
}

function variablePlace(emitter: Emitter, variable: Variable, use: Expression): Place {
  if (waitsForUse(emitter, variable)) emitter.call(emitter.image.hookCode('thread-locals'), emitter.take());
  if (variable.storage === 'static') return referent(emitter, staticPlace(emitter, variable), variable.type);
  const home = emitter.homes.get(variable);
  if (!home) {
    // A lambda or a local class can read a constant of the enclosing function without capturing it [basic.def.odr].
    if (!variable.initializer)
      throw new Error(`The variable ${variable.name} on line ${use.at.line} is not in this function`);
    return variable.type.kind === 'reference'
      ? placeOf(emitter, variable.initializer)
      : materialize(emitter, variable.initializer);
  }
  if (home.kind === 'memory') return home;
  const place: Place = { kind: 'register', register: home.register, checked: home.mayBeUnset ? variable : undefined };
  return referent(emitter, place, variable.type);
}

export function staticPlace(emitter: Emitter, variable: Variable): MemoryPlace {
  const { source } = emitter.code;
  const isEarly = source.kind === 'initializer' && source.isConstant;
  if (isEarly || !emitter.image.isGlobal(variable)) emitter.statics.add(variable);
  return memoryAt(emitter.number(emitter.image.staticAddress(variable)));
}

const referent = (emitter: Emitter, place: Place, type: Type): Place =>
  type.kind === 'reference' ? memoryAt(read(emitter, place, type)) : place;

/** The field itself, even when it is a reference. */
export function fieldPlace(emitter: Emitter, object: MemoryPlace, field: Field): Place {
  const { offset, bit } = emitter.image.positionOf(field);
  const at = emitter.displaced(object, offset);
  if (field.bitWidth === undefined) return at;
  const scalar = emitter.image.scalarOf(field.type);
  return { kind: 'bits', at, bits: { start: bit, width: Math.min(field.bitWidth, 8 * SCALAR_SIZES[scalar]), scalar } };
}

function pointee(emitter: Emitter, pointer: Expression, isAccessed: boolean): MemoryPlace {
  if (pointer.kind !== 'offset') return memoryAt(valueOf(emitter, pointer));
  const step = constantStep(emitter, pointer.operator, pointer.type, pointer.index);
  if (!step) return memoryAt(arithmetic(emitter, pointer, undefined, isAccessed));
  const base = valueOf(emitter, pointer.pointer);
  const index = smallLiteral(pointer.index) ?? 0;
  if (isAccessed && (index < 0 || index >= (declaredLength(pointer) ?? Infinity)))
    checkIndex(emitter, pointer, emitter.number(index));
  return memoryAt(base, step.amount);
}

function declaredLength({ operator, pointer }: ExpressionOf<'offset'>): number | undefined {
  if (operator !== '+' || pointer.kind !== 'convert' || pointer.conversion !== 'decay') return undefined;
  const { operand } = pointer;
  if (operand.type.kind !== 'array') return undefined;
  // A last member of one element is the old way to write an array that goes on past its struct.
  const isOpenEnded =
    operand.kind === 'field' && operand.field === operand.field.parent.fields.at(-1) && (operand.type.length ?? 0) <= 1;
  return isOpenEnded ? undefined : operand.type.length;
}

export function checkIndex(emitter: Emitter, node: ExpressionOf<'offset'>, index: number): void {
  const length = declaredLength(node);
  if (length !== undefined && length < 2 ** 31) emitter.emit(Op.checkIndex, index, length);
}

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
