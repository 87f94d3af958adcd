// Scalar prvalues. Each function leaves its value in `into` when given one, and writes that register last of all,
// because it may be a variable that the expression also reads.
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { assign, update } from './assignments';
import { callFunction, returnsInMemory, VARIADIC_SLOT } from './calls';
import { carryFrom, carryTo, HARMLESS } from './carries';
import { castMemberPointer, castPointer, dynamicCast, memberPointer } from './casts';
import { branch, choose } from './conditions';
import { compileOperand } from './deep-operands';
import { type Emitter, memoryAt } from './emitter';
import { deleteObject, newObject } from './free-store';
import { throwException } from './handlers';
import { Op, Scalar } from './opcodes';
import { addressOf, checkIndex, placeOf } from './places';
import { withPrelude } from './preludes';
import {
  advance,
  combine,
  constantStep,
  conversionOpcode,
  convert,
  literalValue,
  read,
  truthValue,
  write,
} from './scalars';
import { isWrite, someNode } from './walk';

const COMMUTATIVE = new Set(['+', '*', '&', '|', '^', '==', '!=', '<', '>', '<=', '>=']);

export function valueOf(emitter: Emitter, node: Expression, into?: number): number {
  const literal = literalValue(node);
  if (literal !== undefined) return emitter.number(literal, into);
  const { line } = emitter;
  emitter.locate(node.at);
  const result =
    node.category === 'prvalue'
      ? compileOperand(emitter, into, (register) => compute(emitter, node, register))
      : addressOf(emitter, node, into);
  emitter.line = line;
  return result;
}

function compute(emitter: Emitter, node: Expression, into: number | undefined): number {
  const mark = emitter.top;
  switch (node.kind) {
    case 'float':
      return emitter.number(
        emitter.image.scalarOf(node.type) === Scalar.f32 ? Math.fround(node.value) : node.value,
        into,
      );
    case 'zero':
    case 'uninitialized':
      return emitter.number(0, into);
    case 'this':
      return emitter.deliver(emitter.thisRegister, into);
    case 'array-index':
      return emitter.deliver(emitter.arrayIndex, into);
    case 'load':
      return load(emitter, node, node.operand, into);
    case 'address':
      return addressOf(emitter, node.operand, into, true);
    case 'convert':
      return conversion(emitter, node, into);
    case 'to-base':
    case 'to-derived':
      return castPointer(emitter, node, into);
    case 'dynamic-cast':
      return emitter.deliver(dynamicCast(emitter, node), into);
    case 'member-address':
      return emitter.number(memberPointer(emitter, node), into);
    case 'member-pointer-cast':
      return emitter.deliver(castMemberPointer(emitter, node), into);
    case 'unary':
      if (node.operator !== '!') return negate(emitter, node, into);
      return truthValue(emitter, into, (whenFalse) => branch(emitter, node, false, whenFalse));
    case 'compare':
    case 'logical':
      return truthValue(emitter, into, (whenFalse) => branch(emitter, node, false, whenFalse));
    case 'arithmetic':
    case 'offset':
      return arithmetic(emitter, node, into);
    case 'difference': {
      const [left, right] = operands(emitter, '-', node.left, node.right);
      const bytes = emitter.take();
      emitter.emit(Op.subtract, bytes, left, right, Scalar.f64);
      const stride = emitter.number(node.left.type.kind === 'pointer' ? emitter.image.strideOf(node.left.type.to) : 1);
      const result = emitter.resultAfter(mark, into);
      emitter.emit(Op.divide, result, bytes, stride, Scalar.i64);
      return result;
    }
    case 'conditional': {
      const result = into ?? emitter.take();
      choose(emitter, node, (chosen) => valueOf(emitter, chosen, result));
      return result;
    }
    case 'comma':
    case 'let':
    case 'statements':
      return emitter.deliver(
        withPrelude(emitter, node, (last) => valueOf(emitter, last)),
        into,
      );
    case 'assign':
      return read(emitter, assign(emitter, node), node.type, into);
    case 'update':
      return emitter.deliver(update(emitter, node, node.yieldsOldValue).old, into);
    case 'call':
      return emitter.deliver(callFunction(emitter, node), into);
    case 'new':
      return emitter.deliver(newObject(emitter, node), into);
    case 'va-arg':
      return read(emitter, memoryAt(nextVariadicSlot(emitter, node.list)), node.type, into);
    case 'delete':
    case 'destroy':
    case 'throw':
      discard(emitter, node);
      return into ?? emitter.take();
    default:
      throw new Error(`A ${node.kind} node is not a scalar value`);
  }
}

/** The value of a scalar glvalue. */
function load(emitter: Emitter, source: Expression, node: Expression, into: number | undefined): number {
  if (node.kind === 'conditional') {
    const result = into ?? emitter.take();
    choose(emitter, node, (chosen) => load(emitter, source, chosen, result));
    return result;
  }
  if (node.kind === 'comma') {
    discard(emitter, node.left);
    return load(emitter, source, node.right, into);
  }
  const mark = emitter.top;
  const place = placeOf(emitter, node);
  if (place.kind === 'memory') emitter.top = mark;
  return read(emitter, place, node.type, into, source);
}

function conversion(emitter: Emitter, node: ExpressionOf<'convert'>, into: number | undefined): number {
  const { operand, type } = node;
  switch (node.conversion) {
    case 'discard':
      discard(emitter, operand);
      return into ?? emitter.take();
    case 'boolean':
      return truthValue(emitter, into, (whenFalse) => branch(emitter, operand, false, whenFalse));
    case 'decay':
      return addressOf(emitter, operand, into, true);
    case 'numeric':
    case 'reinterpret': {
      const { image } = emitter;
      const isSame =
        operand.category !== 'prvalue' ||
        conversionOpcode(image.scalarOf(operand.type), image.scalarOf(type)) === undefined;
      return isSame
        ? valueOf(emitter, operand, into)
        : convert(emitter, valueOf(emitter, operand), operand.type, type, into);
    }
  }
}

function negate(emitter: Emitter, node: ExpressionOf<'unary'>, into: number | undefined): number {
  const mark = emitter.top;
  const value = valueOf(emitter, node.operand);
  const scalar = emitter.image.scalarOf(node.type);
  if (node.operator === '-') {
    // Zero minus zero would lose the sign of a float's.
    const zero = emitter.number(node.type.kind === 'float' ? -0 : 0);
    return combine(emitter, '-', node.type, emitter.resultAfter(mark, into), zero, value);
  }
  const ones = emitter.number(scalar === Scalar.u64 ? 2n ** 64n - 1n : scalar === Scalar.u32 ? 2 ** 32 - 1 : -1);
  return combine(emitter, '-', node.type, emitter.resultAfter(mark, into), ones, value);
}

export function arithmetic(
  emitter: Emitter,
  node: ExpressionOf<'arithmetic' | 'offset'>,
  into?: number,
  isAccessed = false,
): number {
  const mark = emitter.top;
  const [left, right] = node.kind === 'offset' ? [node.pointer, node.index] : [node.left, node.right];
  const step = constantStep(emitter, node.operator, node.type, right);
  if (step) {
    const value = valueOf(emitter, left);
    const result = emitter.resultAfter(mark, into);
    emitter.emit(step.opcode, result, value, step.amount);
    return result;
  }
  if (node.kind === 'arithmetic') {
    const [first, second] = operands(emitter, node.operator, left, right);
    return combine(emitter, node.operator, node.type, emitter.resultAfter(mark, into), first, second);
  }
  const isIndexFirst = node.indexFirst && !emitter.profile.language.reordersOperands;
  const [pointer, index] = isIndexFirst ? inOrder(emitter, right, left).reverse() : inOrder(emitter, left, right);
  if (isAccessed) checkIndex(emitter, node, index);
  const stride = node.type.kind === 'pointer' ? emitter.image.strideOf(node.type.to) : 1;
  return advance(emitter, emitter.resultAfter(mark, into), pointer, index, node.operator === '+' ? stride : -stride);
}

/** The registers of both operands, evaluated in the order that this compiler takes. */
export function operands(emitter: Emitter, operator: string, left: Expression, right: Expression): number[] {
  const isVariable = (node: Expression): boolean =>
    node.kind === 'load' && node.operand.kind === 'variable' && node.operand.variable.type.kind !== 'reference';
  const isSwapped =
    emitter.profile.language.reordersOperands && COMMUTATIVE.has(operator) && isVariable(left) && !isVariable(right);
  return isSwapped ? inOrder(emitter, right, left).reverse() : inOrder(emitter, left, right);
}

function inOrder(emitter: Emitter, first: Expression, second: Expression): number[] {
  return [valueBefore(emitter, first, second), valueOf(emitter, second)];
}

/** A value that must outlast `later`, which could change the variable whose register holds it. */
export function valueBefore(emitter: Emitter, node: Expression, later: Expression): number {
  const mark = emitter.top;
  const value = valueOf(emitter, node);
  return value < mark && someNode(later, isWrite) ? emitter.deliver(value, emitter.take()) : value;
}

export function nextVariadicSlot(emitter: Emitter, list: Expression): number {
  const place = placeOf(emitter, list);
  const slot = read(emitter, place, list.type, emitter.take());
  write(emitter, place, list.type, emitter.addressOf(memoryAt(slot, VARIADIC_SLOT)));
  return slot;
}

/** Evaluates for its effects alone. */
export function discard(emitter: Emitter, node: Expression): void {
  const { top, line } = emitter;
  emitter.locate(node.at);
  if (node.kind === 'convert' && node.conversion === 'discard') discard(emitter, node.operand);
  else if (node.kind === 'conditional') choose(emitter, node, (chosen) => discard(emitter, chosen));
  else if (node.kind === 'comma' || node.kind === 'let' || node.kind === 'statements') {
    withPrelude(emitter, node, (last) => {
      discard(emitter, last);
      return emitter.take();
    });
  } else if (node.kind === 'update') update(emitter, node, false);
  else if (node.kind === 'assign') assign(emitter, node);
  else if (node.kind === 'throw') throwException(emitter, node.operand);
  else if (node.kind === 'delete') deleteObject(emitter, node);
  else if (node.kind === 'destroy') {
    const address = addressOf(emitter, node.object);
    const site = emitter.site(node.object.type, 'heap', '', { destructor: node.function });
    emitter.act({ kind: 'destroy', site, address, isVirtual: node.isVirtual });
  } else if (node.kind === 'call' && !returnsInMemory(node.signature)) {
    carryFrom(emitter, node.type.kind === 'void' ? [] : [node], HARMLESS, () => callFunction(emitter, node));
  } else if (node.kind === 'dereference') discard(emitter, node.operand);
  else if (node.category !== 'prvalue') placeOf(emitter, node, true);
  else carryTo(emitter, node, HARMLESS, () => valueOf(emitter, node));
  emitter.top = top;
  emitter.line = line;
}
