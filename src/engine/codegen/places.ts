// Where each kind of glvalue is.
import type { Field, Variable } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import type { Type } from '../semantics/model/types';
import { assign, update } from './assignments';
import { callFunction } from './calls';
import { castObject, dynamicCast, dynamicTypeInfo } from './casts';
import { choose } from './conditions';
import { compileOperand } from './deep-operands';
import { type Emitter, memoryAt, type MemoryPlace, type Place } from './emitter';
import { Op, SCALAR_SIZES } from './opcodes';
import { withPrelude } from './preludes';
import { advance, constantStep, read, smallLiteral } from './scalars';
import { materialize } from './temporaries';
import { arithmetic, discard, valueOf } from './values';
import { waitsForUse } from './variables';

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
