// Sizes, alignments and offsets, in bytes.
import type { ClassEntity, Field } from './entities';
import { itaniumLayout } from './layout-itanium';
import { microsoftLayout } from './layout-microsoft';
import type { Target } from './target';
import type { Type } from './types';

export interface FieldPlace {
  offset: number;
  /** A bit-field starts at this bit, 0 to 7, of the byte at `offset`, and goes on into the bytes after it. */
  bitOffset: number;
}

export interface ClassLayout {
  size: number;
  alignment: number;
  /** Without virtual bases, and without any tail padding that a derived class may reuse. */
  nonVirtualSize: number;
  nonVirtualAlignment: number;
  /** It has no data and no table pointer. It can share its address with other data, so a copy must not write to it. */
  isEmpty: boolean;
  /** Present, and always 0, when the class is polymorphic or has virtual bases. A base at offset 0 shares the pointer. */
  vptrOffset?: number;
  fields: Map<Field, FieldPlace>;
  /** The direct bases that are not virtual. */
  bases: Map<ClassEntity, number>;
  /** Every direct or indirect virtual base, in a complete object of this class. */
  virtualBases: Map<ClassEntity, number>;
}

export function sizeOf(type: Type, target: Target): number {
  const { pointerSize } = target.dialect.profile.layout;
  switch (type.kind) {
    case 'integer':
    case 'float':
      return type.bytes;
    case 'enum':
      return type.entity.underlying.bytes;
    case 'pointer':
    case 'reference':
    case 'nullptr':
      return pointerSize;
    case 'member-pointer':
      return type.to.kind === 'function' ? 2 * pointerSize : pointerSize;
    case 'array':
      return (type.length ?? 0) * sizeOf(type.element, target);
    case 'class':
      return layoutOf(type.entity, target).size;
    // GNU pointer arithmetic counts these as one byte.
    case 'void':
    case 'function':
    case 'pattern':
      return 1;
  }
}

export function alignOf(type: Type, target: Target): number {
  if (type.alignment) return type.alignment;
  if (type.kind === 'class') return layoutOf(type.entity, target).alignment;
  if (type.kind === 'array') return alignOf(type.element, target);
  const { pointerSize, maxScalarAlignment } = target.dialect.profile.layout;
  if (type.kind === 'member-pointer') return pointerSize;
  const size = sizeOf(type, target);
  return Math.min(size & -size, maxScalarAlignment);
}

const layouts = new WeakMap<ClassEntity, ClassLayout>();

export function layoutOf(cls: ClassEntity, target: Target): ClassLayout {
  let layout = layouts.get(cls);
  if (!layout) {
    layout = (target.dialect.profile.layout.abi === 'itanium' ? itaniumLayout : microsoftLayout)(cls, target);
    if (cls.isComplete) layouts.set(cls, layout);
  }
  return layout;
}

export function placeOf(field: Field, target: Target): FieldPlace {
  const place = layoutOf(field.parent, target).fields.get(field);
  if (!place) throw new Error(`${field.name} is not a field of ${field.parent.name}`);
  return place;
}

export const alignUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

export const packingOf = (field: Field): number | undefined => (field.isPacked ? 1 : field.parent.packing);

/** Packing lowers a member's natural alignment, and `alignas` raises it. */
export function fieldAlignment(field: Field, target: Target): number {
  return Math.max(Math.min(alignOf(field.type, target), packingOf(field) ?? Infinity), field.alignment ?? 1);
}

/** The class of an empty `[[no_unique_address]]` member, which takes no room. */
export function overlappingClass(field: Field, target: Target): ClassEntity | undefined {
  const { type } = field;
  return field.isOverlapping && type.kind === 'class' && layoutOf(type.entity, target).isEmpty
    ? type.entity
    : undefined;
}

export function isEmptyClass(cls: ClassEntity, target: Target): boolean {
  return (
    !cls.isPolymorphic &&
    cls.bases.every((base) => !base.isVirtual && layoutOf(base.entity, target).isEmpty) &&
    cls.fields.every((field) => field.bitWidth === 0 || overlappingClass(field, target))
  );
}
