// Operations on scalars that are already in registers.
import type { Expression } from '../semantics/model/expressions';
import { integerRepresentation, isBool, type Type } from '../semantics/model/types';
import type { ArithmeticOperator } from '../syntax/tree';
import type { Target } from './code';
import type { Emitter, Place } from './emitter';
import { isFloat, isSigned, LARGEST_D, Op, type Opcode, Order, Scalar, SCALAR_SIZES } from './opcodes';

const OPCODES: Record<ArithmeticOperator, Opcode> = {
  '+': Op.add,
  '-': Op.subtract,
  '*': Op.multiply,
  '/': Op.divide,
  '%': Op.remainder,
  '&': Op.and,
  '|': Op.or,
  '^': Op.xor,
  '<<': Op.shiftLeft,
  '>>': Op.shiftRight,
};
const INT_OPCODES: Partial<Record<ArithmeticOperator, Opcode>> = {
  '+': Op.addInt,
  '-': Op.subtractInt,
  '*': Op.multiplyInt,
};

/** The value of an integer literal, after any conversions. */
export function literalValue(node: Expression): bigint | undefined {
  if (node.kind === 'integer') return node.value;
  const integer = integerRepresentation(node.type);
  if (node.kind === 'zero') return integer || node.type.kind === 'pointer' ? 0n : undefined;
  if (node.kind !== 'convert' || node.conversion !== 'numeric' || !integer || isBool(integer)) return undefined;
  const value = literalValue(node.operand);
  if (value === undefined) return undefined;
  return integer.signed ? BigInt.asIntN(integer.bytes * 8, value) : BigInt.asUintN(integer.bytes * 8, value);
}

/** A literal that fits in an instruction, negated or not. */
export function smallLiteral(node: Expression): number | undefined {
  const value = Number(literalValue(node));
  return Math.abs(value) < 2 ** 31 ? value : undefined;
}

/** With `source`, the value may be one that is only carried. */
export function read(emitter: Emitter, place: Place, type: Type, into?: number, source?: object): number {
  const address = place.kind === 'bits' ? emitter.addressOf(place.at) : 0;
  if (source && (place.kind !== 'register' || place.checked)) emitter.noteSource(source);
  if (place.kind === 'register') {
    if (place.checked) emitter.emit(Op.checkSet, place.register, emitter.code.names.push(place.checked) - 1);
    return emitter.deliver(place.register, into);
  }
  const result = into ?? emitter.take();
  if (place.kind === 'memory') emitter.emit(Op.load, result, place.base, place.offset, emitter.image.scalarOf(type));
  else emitter.act({ kind: 'load-bits', result, address, bits: place.bits });
  return result;
}

export function write(emitter: Emitter, place: Place, type: Type, value: number): void {
  if (place.kind === 'register') emitter.deliver(value, place.register);
  else if (place.kind === 'memory')
    emitter.emit(Op.store, value, place.base, place.offset, emitter.image.scalarOf(type));
  else emitter.act({ kind: 'store-bits', value, address: emitter.addressOf(place.at), bits: place.bits });
}

/** The instruction that changes one representation into another, if any is needed. */
export function conversionOpcode(from: Scalar, to: Scalar): Opcode | undefined {
  if (from === to || to === Scalar.f64) return undefined;
  if (to === Scalar.f32) return Op.round;
  if (isFloat(from)) return Op.truncate;
  const fits = SCALAR_SIZES[from] < SCALAR_SIZES[to] && (isSigned(to) || !isSigned(from));
  return fits ? undefined : Op.wrap;
}

export function convert(emitter: Emitter, value: number, from: Type, to: Type, into?: number): number {
  if (isBool(to) && !isBool(from)) {
    return truthValue(emitter, into, (whenFalse) => emitter.jump(whenFalse, Op.jumpIfInteger, value, 0, Order.equal));
  }
  const scalar = emitter.image.scalarOf(to);
  const opcode = conversionOpcode(emitter.image.scalarOf(from), scalar);
  if (opcode === undefined) return emitter.deliver(value, into);
  const result = into ?? emitter.take();
  emitter.emit(opcode, result, value, 0, scalar);
  return result;
}

/** 1 or 0, from code that jumps when its condition is false. */
export function truthValue(emitter: Emitter, into: number | undefined, test: (whenFalse: Target) => void): number {
  const [whenFalse, end] = [emitter.newTarget(), emitter.newTarget()];
  const mark = emitter.top;
  test(whenFalse);
  const result = emitter.resultAfter(mark, into);
  emitter.number(1, result);
  emitter.jump(end);
  emitter.bind(whenFalse);
  emitter.number(0, result);
  emitter.bind(end);
  return result;
}

export function combine(
  emitter: Emitter,
  operator: ArithmeticOperator,
  type: Type,
  result: number,
  left: number,
  right: number,
): number {
  const scalar = emitter.image.scalarOf(type);
  const opcode = (scalar === Scalar.i32 ? INT_OPCODES[operator] : undefined) ?? OPCODES[operator];
  emitter.emit(opcode, result, left, right, scalar);
  return result;
}

/** What adding or subtracting a literal comes to, where one instruction can do it. */
export function constantStep(
  emitter: Emitter,
  operator: ArithmeticOperator,
  type: Type,
  right: Expression,
): { opcode: Opcode; amount: number } | undefined {
  const literal = operator === '+' || operator === '-' ? smallLiteral(right) : undefined;
  if (literal === undefined) return undefined;
  const amount = operator === '+' ? literal : -literal;
  if (type.kind !== 'pointer') {
    return emitter.image.scalarOf(type) === Scalar.i32 ? { opcode: Op.addIntConstant, amount } : undefined;
  }
  const bytes = amount * emitter.image.strideOf(type.to);
  return Math.abs(bytes) < 2 ** 31 ? { opcode: Op.displace, amount: bytes } : undefined;
}

/** `pointer + index * stride`, where the stride can be negative. */
export function advance(emitter: Emitter, result: number, pointer: number, index: number, stride: number): number {
  const opcode = emitter.profile.layout.pointerSize === 4 ? Op.index32 : Op.index;
  if (Math.abs(stride) <= LARGEST_D) {
    emitter.emit(opcode, result, pointer, index, stride);
    return result;
  }
  const mark = emitter.top;
  emitter.top = Math.max(mark, result + 1, pointer + 1, index + 1);
  const bytes = emitter.number(stride);
  emitter.emit(Op.multiply, bytes, bytes, index, Scalar.f64);
  emitter.emit(opcode, result, pointer, bytes, 1);
  emitter.top = mark;
  return result;
}
