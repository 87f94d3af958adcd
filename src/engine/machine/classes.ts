// What depends on an object's dynamic type.
import { castOffset, type Vtable } from '../codegen/vtables';
import type { Base, ClassEntity } from '../semantics/model/entities';
import { qualifiedName } from '../semantics/model/type-names';
import { countVisits, peekNumber, readPointer, writePointer } from './access';
import { endAsUndefined } from './endings';
import type { Machine } from './machine';

export function vtableOf(machine: Machine, object: number): Vtable {
  const vtable = machine.image.vtables.at(readPointer(machine, object));
  return (
    vtable ??
    endAsUndefined(machine, "The object's pointer to its virtual functions is missing or has been overwritten.")
  );
}

/** Unchecked. */
export function peekVtable({ image, memory }: Machine, object: number): Vtable | undefined {
  return image.vtables.at(peekNumber(memory, object, image.pointerScalar));
}

export function notAnObjectOf(machine: Machine, vtable: Vtable, name: string): never {
  return endAsUndefined(
    machine,
    `An object of type ${qualifiedName(vtable.arrangement.entity)} is used as a ${name}, which it is not.`,
  );
}

/** The context of the running constructor or destructor. It follows `this`. */
export const contextOf = (machine: Machine, entity: ClassEntity): number =>
  machine.image.hasVirtualBases(entity) ? machine.get(1) : 0;

/** From here on, virtual calls on the object reach this class's functions [class.cdtor]. */
export function setVtables(machine: Machine, entity: ClassEntity): void {
  const object = machine.get(0);
  const { vtables } = machine.image.vtables.arrangementOf(entity, contextOf(machine, entity));
  for (const { offset, address } of vtables) writePointer(machine, object + offset, address);
  machine.work += 2 * vtables.length;
}

export function baseContext(machine: Machine, owner: ClassEntity, base: Base): number {
  const { vtables } = machine.image;
  return vtables.baseContext(vtables.arrangementOf(owner, contextOf(machine, owner)), base);
}

export function virtualBase(machine: Machine, object: number, from: ClassEntity, to: ClassEntity): number {
  const vtable = vtableOf(machine, object);
  return (
    object - vtable.offset + (vtable.arrangement.virtualBases.get(to) ?? notAnObjectOf(machine, vtable, from.name))
  );
}

/** Null stays null. */
export function convertToBase(machine: Machine, object: number, path: Base[]): number {
  if (object === 0) return 0;
  countVisits(machine, path.length);
  return path.reduce(
    (address, base) =>
      base.isVirtual
        ? virtualBase(machine, address, base.derived, base.entity)
        : address + machine.image.baseOffset(base),
    object,
  );
}

/** Without `to` it is a cast to `void*`, which gives the complete object. */
export function dynamicCast(machine: Machine, object: number, from: ClassEntity, to: ClassEntity | undefined): number {
  const vtable = vtableOf(machine, object);
  const offset = to ? castOffset(vtable, from, to) : 0;
  return offset === undefined ? 0 : object - vtable.offset + offset;
}
