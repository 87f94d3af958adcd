// Class layout as Microsoft's compilers do it, which also stands for Borland's. Such a class can have two table
// pointers: one for virtual functions and one for virtual bases. Both take room here, but the machine uses only the
// one at offset 0, so a class that has just the second gets it there, and not after its bases.
import { virtualBasesOf } from './base-graph';
import type { ClassEntity } from './entities';
import { alignUp, type ClassLayout, fieldAlignment, isEmptyClass, layoutOf, overlappingClass, sizeOf } from './layout';
import type { Target } from './target';

interface MicrosoftLayout extends ClassLayout {
  /** Outside its virtual bases, so that a derived class can extend the table. */
  hasFunctionTable: boolean;
  /** Two bases that would meet with empty objects get a byte between them. */
  startsEmpty: boolean;
  endsEmpty: boolean;
  /** The virtual bases that have a displacement word before them. */
  displaced: Set<ClassEntity>;
}

const DISPLACEMENT_SIZE = 4;

const layoutFor = (cls: ClassEntity, target: Target): MicrosoftLayout => layoutOf(cls, target) as MicrosoftLayout;

class Builder {
  size = 0;
  alignment = 1;
  endsEmpty = false;
  private previousBase?: MicrosoftLayout;

  constructor(
    private readonly cls: ClassEntity,
    private readonly target: Target,
  ) {}

  packed(alignment: number): number {
    return Math.min(alignment, this.cls.packing ?? Infinity);
  }

  private place(size: number, alignment: number): number {
    const offset = this.cls.tag === 'union' ? 0 : alignUp(this.size, alignment);
    this.alignment = Math.max(this.alignment, alignment);
    this.size = Math.max(this.size, offset + size);
    return offset;
  }

  placeBase(base: ClassEntity, kind: 'direct' | 'virtual' | 'displaced'): number {
    const layout = layoutFor(base, this.target);
    if (kind === 'displaced' || (this.previousBase?.endsEmpty && layout.startsEmpty)) {
      this.place(kind === 'direct' ? 1 : DISPLACEMENT_SIZE, kind === 'direct' ? 1 : this.packed(DISPLACEMENT_SIZE));
    }
    this.previousBase = layout;
    this.endsEmpty = layout.endsEmpty;
    return this.place(layout.nonVirtualSize, this.packed(layout.alignment));
  }

  placeFields(): ClassLayout['fields'] {
    const fields: ClassLayout['fields'] = new Map();
    // Bit-fields share a unit only while their types have one size.
    let unit: { offset: number; size: number; usedBits: number } | undefined;
    for (const field of this.cls.fields) {
      const { bitWidth, type } = field;
      const size = sizeOf(type, this.target);
      const alignment = fieldAlignment(field, this.target);
      if (!bitWidth) {
        const takesNoRoom = (bitWidth === 0 && !unit) || overlappingClass(field, this.target);
        fields.set(field, { offset: takesNoRoom ? 0 : this.place(bitWidth ?? size, alignment), bitOffset: 0 });
        if (type.kind === 'class') this.endsEmpty = layoutFor(type.entity, this.target).endsEmpty;
        unit = undefined;
        continue;
      }
      if (this.cls.tag === 'union') unit = { offset: this.place(size, 1), size, usedBits: 0 };
      if (unit?.size !== size || unit.usedBits + bitWidth > 8 * size)
        unit = { offset: this.place(size, alignment), size, usedBits: 0 };
      fields.set(field, { offset: unit.offset + (unit.usedBits >> 3), bitOffset: unit.usedBits & 7 });
      unit.usedBits += bitWidth;
    }
    this.previousBase = undefined;
    return fields;
  }
}

/** A class with its own constructor or destructor needs one for each virtual base whose function it overrides. */
function displacedBases(cls: ClassEntity, target: Target): Set<ClassEntity> {
  const displaced = new Set(cls.bases.flatMap((base) => [...layoutFor(base.entity, target).displaced]));
  if (!cls.declaresConstructor && cls.destructor?.isImplicit !== false) return displaced;
  const introducers = cls.virtuals
    .filter((fn) => fn.form !== 'destructor' && !fn.isPure)
    .flatMap((fn) => fn.overrides.filter((each) => each.overrides.length === 0).map((each) => each.parent));
  const introduces = (base: ClassEntity): boolean =>
    introducers.includes(base) || base.bases.some((each) => !each.isVirtual && introduces(each.entity));
  for (const { entity } of virtualBasesOf(cls)) if (introduces(entity)) displaced.add(entity);
  return displaced;
}

export function microsoftLayout(cls: ClassEntity, target: Target): MicrosoftLayout {
  const { pointerSize, maxScalarAlignment } = target.dialect.profile.layout;
  const builder = new Builder(cls, target);
  const virtuals = virtualBasesOf(cls).map((base) => base.entity);
  const direct = cls.bases.filter((base) => !base.isVirtual).map((base) => base.entity);
  const withFunctionTable = direct.filter((base) => layoutFor(base, target).hasFunctionTable);
  const withBaseTable = direct.find((base) => layoutOf(base, target).virtualBases.size > 0);
  const addsFunctionTable = withFunctionTable.length === 0 && cls.virtuals.some((fn) => fn.overrides.length === 0);
  const addsBaseTable = virtuals.length > 0 && !withBaseTable;
  const hasFunctionTable = addsFunctionTable || withFunctionTable.length > 0;
  const order = new Set([...(hasFunctionTable || !withBaseTable ? withFunctionTable : [withBaseTable]), ...direct]);

  const bases = new Map([...order].map((base) => [base, builder.placeBase(base, 'direct')]));
  const endOfBases = builder.size;
  const fields = builder.placeFields();

  // A table pointer is pushed in afterwards, and moves what follows by a multiple of the alignment so far.
  const pointerAlignment = builder.packed(pointerSize);
  const insertPointer = (at: number): void => {
    const shift = alignUp(alignUp(at, pointerAlignment) + pointerSize - at, builder.alignment);
    if (at === 0) for (const [base, offset] of bases) bases.set(base, offset + shift);
    for (const place of fields.values()) place.offset += shift;
    builder.size += shift;
  };
  if (addsBaseTable) insertPointer(hasFunctionTable ? endOfBases : 0);
  if (addsFunctionTable) insertPointer(0);
  if (addsBaseTable || addsFunctionTable) builder.alignment = Math.max(builder.alignment, pointerAlignment);
  const nonVirtualSize = (builder.size = alignUp(builder.size, builder.alignment));
  const nonVirtualAlignment = (builder.alignment = Math.max(builder.alignment, cls.alignment ?? 1));

  const displaced = displacedBases(cls, target);
  const virtualBases = new Map(
    virtuals.map((base) => [base, builder.placeBase(base, displaced.has(base) ? 'displaced' : 'virtual')]),
  );
  const { alignment } = builder;
  // On 32 bits the virtual bases are not padded at the end, unless `alignas` asks for it.
  const size =
    pointerSize === 8 || cls.alignment || alignment > maxScalarAlignment
      ? alignUp(builder.size, alignment)
      : builder.size;
  const [first] = order;
  return {
    size: size || alignment,
    alignment,
    nonVirtualSize,
    nonVirtualAlignment,
    isEmpty: isEmptyClass(cls, target),
    vptrOffset: cls.isPolymorphic || virtuals.length > 0 ? 0 : undefined,
    fields,
    bases,
    virtualBases,
    hasFunctionTable,
    displaced,
    startsEmpty: size === 0 || (order.size > 0 && layoutFor(first, target).startsEmpty),
    endsEmpty: size === 0 || builder.endsEmpty,
  };
}
