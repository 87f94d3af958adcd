// An object in guest memory, and the ways to reach its parts. Nothing here checks an access or changes anything.
import type { BitRange } from '../codegen/actions';
import { isField } from '../codegen/objects';
import { SCALAR_SIZES } from '../codegen/opcodes';
import { peekNumber } from '../machine/access';
import { peekVtable } from '../machine/classes';
import type { Machine } from '../machine/machine';
import { READABLE } from '../machine/pages';
import type { Base, Field } from '../semantics/model/entities';
import { classType, type Type } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';

export interface Located {
  address: number;
  type: Type;
  bits?: BitRange;
  /** Its virtual bases belong to the complete object. */
  isBase?: boolean;
}

export interface Part extends Located {
  name: string;
  role: 'base' | 'member';
  line: number;
}

export const isLibraryClass = (type: Type): boolean => type.kind === 'class' && isInLibrary(type.entity.at);

export function isReadable({ memory }: Machine, address: number, size = 1): boolean {
  return memory.firstWithout(address, size, READABLE) === undefined;
}

/** A scalar or a reference as a number, unless it has no value. */
export function numberAt(machine: Machine, { address, type }: Located): number | undefined {
  const scalar = machine.image.scalarOf(type);
  return isReadable(machine, address, SCALAR_SIZES[scalar]) ? peekNumber(machine.memory, address, scalar) : undefined;
}

/** Bases and members, in the order of construction. */
export function partsOf(machine: Machine, object: Located): Part[] {
  const { image } = machine;
  const { type, address, isBase } = object;
  if (type.kind !== 'class' || !type.entity.isComplete) return [];
  const part = (each: Base | Field): Part[] => {
    const start = address + image.partOffset(type.entity, each);
    if (!isField(each)) {
      return each.isVirtual && isBase
        ? []
        : [
            {
              address: start,
              type: classType(each.entity),
              isBase: true,
              name: '',
              role: 'base',
              line: each.entity.at.line,
            },
          ];
    }
    const width = each.bitWidth;
    if (width !== undefined && each.name === '') return [];
    const bits =
      width === undefined ? undefined : { start: image.positionOf(each).bit, width, scalar: image.scalarOf(each.type) };
    return [{ address: start, type: each.type, bits, name: each.name, role: 'member', line: each.at.line }];
  };
  return image.partsOf(type.entity).flatMap(part);
}

/** The complete object, when this is a base of a polymorphic one. */
export function completeObject(machine: Machine, object: Located): Located {
  const { address, type } = object;
  const vtable =
    type.kind === 'class' && type.entity.isPolymorphic && isReadable(machine, address)
      ? peekVtable(machine, address)
      : undefined;
  return vtable ? { address: address - vtable.offset, type: classType(vtable.arrangement.entity) } : object;
}

/** A member, sought in bases and anonymous unions too. */
export function memberNamed(machine: Machine, object: Located, name: string): Located | undefined {
  const parts = partsOf(machine, object);
  const own = parts.find((part) => part.name === name);
  if (own) return own;
  for (const part of parts) {
    const inner = part.name === '' ? memberNamed(machine, part, name) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

/** What a pointer points to, unless it is null or unset. */
export function pointee(machine: Machine, pointer: Located): Located | undefined {
  const address = numberAt(machine, pointer);
  return address && (pointer.type.kind === 'pointer' || pointer.type.kind === 'reference')
    ? { address, type: pointer.type.to }
    : undefined;
}

/** Follows field names joined by dots, through pointers too. */
export function follow(machine: Machine, object: Located, path: string | undefined): Located | undefined {
  return path?.split('.').reduce<Located | undefined>((from, name) => {
    const holder = from?.type.kind === 'pointer' ? pointee(machine, from) : from;
    return holder && memberNamed(machine, holder, name);
  }, object);
}
