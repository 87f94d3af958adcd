// Class layout as in section 2.4 of the Itanium C++ ABI, with System V bit-fields.
import type { ClassEntity, Field } from './entities';
import {
  alignOf,
  alignUp,
  type ClassLayout,
  fieldAlignment,
  isEmptyClass,
  layoutOf,
  overlappingClass,
  packingOf,
  sizeOf,
} from './layout';
import { type BaseNode, baseGraph } from './base-graph';
import type { Target } from './target';
import type { Type } from './types';

/** Two empty objects of one class must not share an address. */
interface EmptyObject {
  entity: ClassEntity;
  offset: number;
}

interface ItaniumLayout extends ClassLayout {
  /** A virtual base that holds only a table pointer, and shares it with this class. */
  virtualPrimary?: ClassEntity;
  /** Outside its virtual bases. */
  emptyObjects: EmptyObject[];
}

/** Only the start of a member can meet an empty base, so a huge array of empty objects costs nothing. */
const EMPTY_OBJECT_REACH = 64;

const layoutFor = (cls: ClassEntity, target: Target): ItaniumLayout => layoutOf(cls, target) as ItaniumLayout;

const shifted = (objects: EmptyObject[], by: number): EmptyObject[] =>
  objects.map(({ entity, offset }) => ({ entity, offset: offset + by }));

function emptyObjectsIn(type: Type, target: Target): EmptyObject[] {
  if (type.kind === 'class') {
    const { emptyObjects, virtualBases } = layoutFor(type.entity, target);
    const inVirtualBases = [...virtualBases].flatMap(([base, offset]) =>
      shifted(layoutFor(base, target).emptyObjects, offset),
    );
    return [...emptyObjects, ...inVirtualBases].filter(({ offset }) => offset < EMPTY_OBJECT_REACH);
  }
  if (type.kind !== 'array') return [];
  const inOne = emptyObjectsIn(type.element, target);
  if (inOne.length === 0) return [];
  const stride = sizeOf(type.element, target);
  const length = Math.min(type.length ?? 0, Math.ceil(EMPTY_OBJECT_REACH / stride));
  return Array.from({ length }, (_, index) => shifted(inOne, index * stride)).flat();
}

class Builder {
  size = 0;
  alignment = 1;
  /** Where the next member may start. */
  dataBits = 0;
  readonly emptyObjects: EmptyObject[] = [];

  constructor(
    private readonly cls: ClassEntity,
    private readonly target: Target,
  ) {}

  private firstFit(objects: EmptyObject[], alignment: number, triesZero: boolean): number {
    const clashesAt = (start: number): boolean =>
      objects.some((one) =>
        this.emptyObjects.some((other) => one.entity === other.entity && start + one.offset === other.offset),
      );
    this.alignment = Math.max(this.alignment, alignment);
    if (this.cls.tag === 'union' || (triesZero && !clashesAt(0))) return 0;
    let offset = alignUp(Math.ceil(this.dataBits / 8), alignment);
    while (clashesAt(offset)) offset += alignment;
    return offset;
  }

  occupy(offset: number, size: number): void {
    this.dataBits = Math.max(this.dataBits, 8 * (offset + size));
    this.size = Math.max(this.size, offset + size);
  }

  placeBase(base: ClassEntity): number {
    const layout = layoutFor(base, this.target);
    const alignment = layout.isEmpty
      ? layout.alignment
      : Math.min(layout.nonVirtualAlignment, this.cls.packing ?? Infinity);
    const offset = this.firstFit(layout.emptyObjects, alignment, layout.isEmpty);
    this.emptyObjects.push(...shifted(layout.emptyObjects, offset));
    if (layout.isEmpty) this.size = Math.max(this.size, offset + layout.size);
    else this.occupy(offset, layout.nonVirtualSize);
    return offset;
  }

  /** In bits. */
  placeField(field: Field): number {
    if (field.bitWidth !== undefined) return this.placeBitField(field, field.paddedWidth ?? field.bitWidth);
    const overlapping = overlappingClass(field, this.target);
    if (overlapping) return 8 * this.placeBase(overlapping);
    const objects = emptyObjectsIn(field.type, this.target);
    const offset = this.firstFit(objects, fieldAlignment(field, this.target), false);
    this.emptyObjects.push(...shifted(objects, offset));
    this.occupy(offset, sizeOf(field.type, this.target));
    return 8 * offset;
  }

  private placeBitField(field: Field, width: number): number {
    // One that is wider than its type is aligned as the largest integer that fits in it.
    const widest = Math.min(2 ** Math.floor(Math.log2(width / 8)), this.target.sizeType.bytes === 8 ? 16 : 4);
    const boundary = 8 * (field.paddedWidth ? widest : alignOf(field.type, this.target));
    if (field.paddedWidth && packingOf(field) === undefined) this.alignment = Math.max(this.alignment, widest);
    let start = this.cls.tag === 'union' ? 0 : this.dataBits;
    const straddles = (start % boundary) + width > 8 * sizeOf(field.type, this.target);
    if (width === 0 || (straddles && packingOf(field) === undefined)) start = alignUp(start, boundary);
    if (field.name) this.alignment = Math.max(this.alignment, fieldAlignment(field, this.target));
    this.dataBits = Math.max(this.dataBits, start + width);
    this.size = Math.max(this.size, Math.ceil(this.dataBits / 8));
    return start;
  }
}

/** Each virtual base that is some subobject's primary lives in the first such subobject. */
function virtualPrimaryHosts(nodes: BaseNode[], target: Target): Map<ClassEntity, BaseNode> {
  const hosts = new Map<ClassEntity, BaseNode>();
  for (const node of nodes.slice(1)) {
    const { virtualPrimary } = layoutFor(node.entity, target);
    if (virtualPrimary && !hosts.has(virtualPrimary)) hosts.set(virtualPrimary, node);
  }
  return hosts;
}

export function itaniumLayout(cls: ClassEntity, target: Target): ItaniumLayout {
  const { pointerSize } = target.dialect.profile.layout;
  const builder = new Builder(cls, target);
  const nodes = baseGraph(cls);
  const virtuals = nodes.filter((node) => node.isVirtual).map((node) => node.entity);
  const hosts = virtualPrimaryHosts(nodes, target);
  const isDynamic = cls.isPolymorphic || virtuals.length > 0;
  const hasTable = (base: ClassEntity): boolean => layoutOf(base, target).vptrOffset !== undefined;

  const direct = cls.bases.filter((base) => !base.isVirtual).map((base) => base.entity);
  const primary = direct.find(hasTable);
  const nearlyEmpty = primary
    ? []
    : virtuals.filter((base) => hasTable(base) && layoutOf(base, target).nonVirtualSize === pointerSize);
  const virtualPrimary = nearlyEmpty.find((base) => !hosts.has(base)) ?? nearlyEmpty.at(0);
  if (virtualPrimary) hosts.delete(virtualPrimary);

  const bases = new Map<ClassEntity, number>();
  const virtualBases = new Map<ClassEntity, number>();
  if (primary) bases.set(primary, builder.placeBase(primary));
  else if (virtualPrimary) virtualBases.set(virtualPrimary, builder.placeBase(virtualPrimary));
  else if (isDynamic) {
    builder.occupy(0, pointerSize);
    builder.alignment = Math.min(pointerSize, cls.packing ?? Infinity);
  }
  for (const base of direct) if (base !== primary) bases.set(base, builder.placeBase(base));

  const fields: ClassLayout['fields'] = new Map();
  for (const field of cls.fields) {
    const bits = builder.placeField(field);
    fields.set(field, { offset: Math.floor(bits / 8), bitOffset: bits % 8 });
  }
  builder.alignment = Math.max(builder.alignment, cls.alignment ?? 1);
  const { size: unpaddedSize, alignment: nonVirtualAlignment } = builder;
  const isEmpty = isEmptyClass(cls, target);
  const emptyObjects = [...(isEmpty ? [{ entity: cls, offset: 0 }] : []), ...builder.emptyObjects];

  for (const base of virtuals)
    if (base !== virtualPrimary && !hosts.has(base)) virtualBases.set(base, builder.placeBase(base));
  const offsetOf = ({ entity, isVirtual, holder }: BaseNode): number => {
    const host = isVirtual && hosts.get(entity);
    if (host) return offsetOf(host);
    if (isVirtual) return virtualBases.get(entity) ?? 0;
    if (!holder) return 0;
    return (
      offsetOf(holder) + ((holder.entity === cls ? bases : layoutOf(holder.entity, target).bases).get(entity) ?? 0)
    );
  };
  for (const [base, host] of hosts) virtualBases.set(base, offsetOf(host));

  const { alignment } = builder;
  const size = alignUp(Math.max(builder.size, isEmpty ? 1 : 0), alignment);
  return {
    size,
    alignment,
    nonVirtualSize: cls.isPodForLayout && !isEmpty ? size : unpaddedSize,
    nonVirtualAlignment,
    isEmpty,
    vptrOffset: isDynamic ? 0 : undefined,
    fields,
    bases,
    virtualBases,
    virtualPrimary,
    emptyObjects,
  };
}
