// New-expressions and delete-expressions [expr.new] [expr.delete].
import type { ExceptionSpecification } from '../semantics/model/entities';
import type { ExpressionOf } from '../semantics/model/expressions';
import { arrayOf, innermostElement } from '../semantics/model/types';
import type { Group } from './actions';
import { parameterRegisters, passArguments } from './calls';
import { type Emitter, memoryAt } from './emitter';
import { initializeAs } from './objects';
import { Op, Order } from './opcodes';
import { advance, write } from './scalars';
import { valueOf } from './values';

const cannotThrow = (specification: ExceptionSpecification): boolean =>
  specification.kind === 'noexcept' || (specification.kind === 'dynamic' && specification.types.length === 0);

export function newObject(emitter: Emitter, node: ExpressionOf<'new'>): number {
  const { image, profile } = emitter;
  const { allocated, allocator, initializer } = node;
  const address = emitter.take();
  const length = node.length && valueOf(emitter, node.length, emitter.take());
  const cookie = length === undefined || node.isInPlace ? 0 : image.cookieSize(allocated, node.deleteNeedsSize);

  const count = parameterRegisters(allocator.type);
  const first = emitter.take(count);
  const elementBytes = image.sizeOf(allocated);
  const listed = initializer.kind === 'array' ? initializer.elements.length : 0;
  const throwsForLength = profile.allocation.sizeOverflow === 'throws' && image.target.dialect.year >= 2011;
  if (length === undefined) emitter.number(elementBytes, first);
  else {
    // Adding the cookie for a global allocation function replaces the check that throws with one that does not.
    const mayThrow = throwsForLength && (cookie === 0 || allocator.parent?.kind === 'class');
    const least = throwsForLength ? 0 : listed;
    emitter.act({ kind: 'array-size', result: first, length, elementBytes, cookie, least, mayThrow });
  }
  if (node.passesAlignment) emitter.number(image.alignOf(allocated), first + 1);
  const given = node.passesAlignment ? 2 : 1;
  const handedOver = passArguments(emitter, allocator.type, node.placement, first + given, 'unspecified', {
    skipped: given,
  });
  if (handedOver) emitter.act({ kind: 'dismiss', group: handedOver });

  if (node.isInPlace) emitter.deliver(first + 1, address);
  else {
    // The callee may change its parameters, and a placement deallocation function needs them as they were.
    const copies = emitter.take(count);
    for (let index = 0; index < count; index++) emitter.deliver(first + index, copies + index);
    emitter.call(image.codeOf(allocator), copies);
    emitter.deliver(copies, address);
  }

  const end = emitter.newTarget();
  const group: Group = { level: emitter.link.level };
  const isChecked = profile.allocation.checksNewForNull || (!node.isInPlace && cannotThrow(allocator.exceptions));
  if (!node.isInPlace) emitter.act({ kind: 'new-null', address, isChecked });
  if (isChecked) emitter.jump(end, Op.jumpIfInteger, address, 0, Order.equal);
  if (!node.isInPlace || emitter.isVisible)
    emitter.act({ kind: 'allocated', node, address, first, count, length, cookie, group });
  if (throwsForLength && length !== undefined && listed > 0) requireLength(emitter, length, listed);
  if (cookie > 0 && length !== undefined) {
    const { sizeType } = image.target;
    // For `new T[n][m]` the cookie counts the objects of type T.
    const perElement = elementBytes / image.sizeOf(innermostElement(allocated));
    const total = perElement === 1 ? length : advance(emitter, emitter.take(), emitter.number(0), length, perElement);
    write(emitter, memoryAt(address, cookie - sizeType.bytes), sizeType, total);
    emitter.emit(Op.displace, address, address, cookie);
  }
  initializeAs(emitter, length === undefined ? allocated : arrayOf(allocated), initializer, memoryAt(address), {
    length,
  });
  if (!node.isInPlace && node.deallocator) emitter.act({ kind: 'dismiss', group });
  emitter.bind(end);
  emitter.top = address + 1;
  return address;
}

/** An array that is too short for its initialisers is refused only once it has been allocated. */
function requireLength(emitter: Emitter, length: number, least: number): void {
  const enough = emitter.newTarget();
  emitter.jump(enough, Op.jumpIfInteger, length, least, Order.greater | Order.equal);
  emitter.call(emitter.image.hookCode('bad-array-length'), emitter.take());
  emitter.bind(enough);
}

export function deleteObject(emitter: Emitter, node: ExpressionOf<'delete'>): void {
  const { type } = node.operand;
  if (type.kind !== 'pointer') throw new Error('The operand of delete is not a pointer');
  const level = emitter.link.level + 1;
  emitter.act({ kind: 'delete', node, type: type.to, address: valueOf(emitter, node.operand), level });
  emitter.act({ kind: 'leave', level, cause: 'delete' });
}
