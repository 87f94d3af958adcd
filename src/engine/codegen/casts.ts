// Moving within a class hierarchy: for objects, pointers and pointers to members.
import type { Base, Field } from '../semantics/model/entities';
import type { ExpressionOf } from '../semantics/model/expressions';
import type { Type } from '../semantics/model/types';
import { type Emitter, memoryAt, type MemoryPlace } from './emitter';
import { Op, Order } from './opcodes';
import { discard, valueOf } from './values';

type BaseCast = ExpressionOf<'to-base' | 'to-derived'>;

const pathOffset = ({ image }: Emitter, path: Base[]): number =>
  path.reduce((sum, base) => sum + image.baseOffset(base), 0);

export function castObject(emitter: Emitter, place: MemoryPlace, { kind, path }: BaseCast): MemoryPlace {
  if (kind === 'to-derived') return emitter.displaced(place, -pathOffset(emitter, path));
  const lastVirtual = path.findLastIndex(({ isVirtual }) => isVirtual);
  if (lastVirtual >= 0) {
    const address = emitter.addressOf(place);
    const result = emitter.take();
    emitter.act({ kind: 'virtual-base', result, address, from: path[0].derived, to: path[lastVirtual].entity });
    place = memoryAt(result);
  }
  return emitter.displaced(place, pathOffset(emitter, path.slice(lastVirtual + 1)));
}

/** Runs `compile` on a fresh copy of a value, unless that is null. */
function unlessNull(emitter: Emitter, value: number, compile: (copy: number) => void): number {
  const copy = emitter.deliver(value, emitter.take());
  const end = emitter.newTarget();
  emitter.jump(end, Op.jumpIfInteger, copy, 0, Order.equal);
  compile(copy);
  emitter.bind(end);
  return copy;
}

export function castPointer(emitter: Emitter, node: BaseCast, into: number | undefined): number {
  const staysPut = node.path.every((base) => !base.isVirtual && emitter.image.baseOffset(base) === 0);
  if (staysPut) return valueOf(emitter, node.operand, into);
  const result = unlessNull(emitter, valueOf(emitter, node.operand), (copy) => {
    emitter.addressOf(castObject(emitter, memoryAt(copy), node), copy);
  });
  return emitter.deliver(result, into);
}

export function dynamicCast(emitter: Emitter, { operand, from, to, onFailure }: ExpressionOf<'dynamic-cast'>): number {
  const result = unlessNull(emitter, valueOf(emitter, operand), (copy) => {
    emitter.act({ kind: 'dynamic-cast', result: copy, address: copy, from, to });
  });
  if (!onFailure) return result;
  const end = emitter.newTarget();
  emitter.jump(end, Op.jumpIfInteger, result, 0, Order.different);
  discard(emitter, onFailure);
  emitter.bind(end);
  return result;
}

export function dynamicTypeInfo(emitter: Emitter, { operand, onNull }: ExpressionOf<'dynamic-type-info'>): number {
  const pointee = operand.type.kind === 'pointer' ? operand.type.to : operand.type;
  if (pointee.kind !== 'class') throw new Error('The operand of a dynamic typeid is not of class type');
  const address = valueOf(emitter, operand);
  const present = emitter.newTarget();
  emitter.jump(present, Op.jumpIfInteger, address, 0, Order.different);
  discard(emitter, onNull);
  emitter.bind(present);
  const result = emitter.take();
  emitter.act({ kind: 'dynamic-type', result, address, from: pointee.entity });
  return result;
}

/** The field may be inside anonymous unions. */
function offsetIn(emitter: Emitter, owner: Type, field: Field): number | undefined {
  for (const each of owner.kind === 'class' ? owner.entity.fields : []) {
    const inner = each === field ? 0 : each.name ? undefined : offsetIn(emitter, each.type, field);
    if (inner !== undefined) return emitter.image.positionOf(each).offset + inner;
  }
  return undefined;
}

export function memberPointer(emitter: Emitter, { member, type }: ExpressionOf<'member-address'>): number {
  const { image } = emitter;
  if (member.kind !== 'field') return image.methodPointer(image.vtables.slotOf(member), 0);
  const nested = type.kind === 'member-pointer' ? offsetIn(emitter, type.owner, member) : undefined;
  return (nested ?? image.positionOf(member).offset) + 1;
}

export function castMemberPointer(emitter: Emitter, node: ExpressionOf<'member-pointer-cast'>): number {
  const offset = pathOffset(emitter, node.path) * (node.towards === 'derived' ? 1 : -1);
  const isMethod = node.type.kind === 'member-pointer' && node.type.to.kind === 'function';
  return unlessNull(emitter, valueOf(emitter, node.operand), (copy) => {
    if (isMethod) emitter.act({ kind: 'shift-method', result: copy, pointer: copy, offset });
    else emitter.emit(Op.displace, copy, copy, offset);
  });
}
