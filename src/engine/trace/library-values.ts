// Library classes are shown as values. Each says how with `[[unwind::view("kind role=path …")]]`, where a path is field
// names joined by dots, and `type=N` or `mapped=N` picks a template argument. A derived class inherits the attribute.
import { attributeOf } from '../codegen/code';
import type { Machine } from '../machine/machine';
import type { ClassEntity, TemplateArgument } from '../semantics/model/entities';
import { alignUp } from '../semantics/model/layout';
import { isScalar, type Type } from '../semantics/model/types';
import { follow, isReadable, type Located, memberNamed, numberAt, partsOf, pointee } from './located';
import { shownType } from './shown-names';
import { addressText, ELIDED, listText, MOST_ITEMS, quotedText, UNKNOWN, valueText } from './value-text';

interface View {
  kind: string;
  roles: Map<string, string>;
  /** The class that has the attribute. */
  entity: ClassEntity;
}

const MOST_BITS = 64;

const views = new WeakMap<ClassEntity, View | undefined>();

export function viewOf(entity: ClassEntity): View | undefined {
  if (!views.has(entity)) {
    const [kind, ...pairs] = attributeOf(entity, 'view')?.split(/\s+/) ?? [];
    const roles = new Map(pairs.map((pair): [string, string] => [pair.split('=')[0], pair.split('=')[1]]));
    views.set(entity, kind ? { kind, roles, entity } : entity.bases.map((base) => viewOf(base.entity)).find(Boolean));
  }
  return views.get(entity);
}

/** Reads one object through its view. A part that is missing or unset makes the value unknown. */
class Reader {
  constructor(
    readonly machine: Machine,
    readonly object: Located,
    readonly view: View,
    readonly depth: number,
  ) {}

  part(role: string, from = this.object): Located | undefined {
    return follow(this.machine, from, this.view.roles.get(role));
  }

  number(role: string): number | undefined {
    const part = this.part(role);
    return part ? numberAt(this.machine, part) : Number(this.view.roles.get(role)) || undefined;
  }

  /** The first element of an array, or what a pointer points to. */
  first(role: string, from = this.object): Located | undefined {
    const part = this.part(role, from);
    return part?.type.kind === 'array'
      ? { address: part.address, type: part.type.element }
      : part && pointee(this.machine, part);
  }

  argument(position: number): Type | undefined {
    const flat = (each: TemplateArgument): TemplateArgument[] => (each.kind === 'pack' ? each.elements : [each]);
    const argument = this.view.entity.templateArguments?.flatMap(flat)[position];
    return argument?.kind === 'type' ? argument.type : undefined;
  }

  typeFor(role: string): Type | undefined {
    return this.argument(Number(this.view.roles.get(role)));
  }

  text(part: Located | undefined): string {
    return part ? valueText(this.machine, part, this.depth + 1) || ELIDED : UNKNOWN;
  }

  indexed(first: Located | undefined, index: number): Located | undefined {
    return first && { address: first.address + index * this.machine.image.sizeOf(first.type), type: first.type };
  }

  items(size: number | undefined, itemAt: (index: number) => Located | undefined): string {
    if (size === undefined || !Number.isSafeInteger(size) || size < 0) return UNKNOWN;
    return listText(
      Array.from({ length: Math.min(size, MOST_ITEMS) }, (_, index) => this.text(itemAt(index))),
      size,
    );
  }

  /** The element follows the links of its node. */
  nodeText(node: Located): string {
    const { image } = this.machine;
    const [type, mapped] = [this.typeFor('type'), this.typeFor('mapped')];
    if (!type) return this.text(this.part('value', node));
    const address = alignUp(
      node.address + image.dataSizeOf(node.type),
      Math.max(image.alignOf(type), image.alignOf(mapped ?? type)),
    );
    const key = this.text({ address, type });
    return mapped
      ? `${key}: ${this.text({ address: alignUp(address + image.sizeOf(type), image.alignOf(mapped)), type: mapped })}`
      : key;
  }
}

const SHOW: Record<string, (reader: Reader) => string | undefined> = {
  string(reader) {
    const tag = reader.number('tag');
    const size = tag ? tag - 1 : reader.number('size');
    const data = reader.first(tag ? 'short' : 'data');
    return size === 0 ? '""' : data && quotedText(reader.machine, data.address, size);
  },
  sequence(reader) {
    const first = reader.first('begin');
    const storage = reader.part('begin')?.type;
    const end = reader.number('end');
    const between =
      end === undefined ? undefined : first ? (end - first.address) / reader.machine.image.sizeOf(first.type) : 0;
    const size = between ?? reader.number('size') ?? (storage?.kind === 'array' ? storage.length : undefined);
    return reader.items(size, (index) => reader.indexed(first, index));
  },
  blocks(reader) {
    const [start = 0, per = 1] = [reader.number('start'), reader.number('per')];
    return reader.items(reader.number('size'), (index) => {
      const block = reader.indexed(reader.first('map'), Math.floor((start + index) / per));
      return reader.indexed(block && pointee(reader.machine, block), (start + index) % per);
    });
  },
  list(reader) {
    const size = reader.number('size');
    if (size === undefined && reader.view.roles.has('size')) return undefined;
    const items: string[] = [];
    let node = reader.first('first');
    for (; node && items.length < Math.min(size ?? Infinity, MOST_ITEMS); node = reader.first('next', node))
      items.push(reader.nodeText(node));
    return listText(
      size === undefined && node ? [...items, '…'] : items,
      size ?? 0,
      reader.view.roles.has('mapped') ? '{}' : '[]',
    );
  },
  tree(reader) {
    const size = reader.number('size');
    const items: string[] = [];
    // The tree may be half-way through a rotation.
    let visits = 200;
    const visit = (node: Located | undefined): void => {
      if (!node || items.length >= MOST_ITEMS || visits-- <= 0) return;
      visit(reader.first('left', node));
      if (items.length < MOST_ITEMS) items.push(reader.nodeText(node));
      visit(reader.first('right', node));
    };
    visit(reader.first('root'));
    return size === undefined ? undefined : listText(items, size, '{}');
  },
  owner(reader) {
    const address = reader.number('pointer');
    if (!address) return address === 0 ? 'nullptr' : undefined;
    const count = reader.number('count');
    const target = reader.view.roles.get('owns') === '0' ? ELIDED : reader.text(reader.first('pointer'));
    return `→ ${target === ELIDED ? addressText(address) : target}${count !== undefined && count > 1 ? ` (${count} owners)` : ''}`;
  },
  optional(reader) {
    const [engaged, value] = [reader.number('engaged'), reader.part('value')];
    if (!engaged || !value) return engaged === 0 ? 'nullopt' : undefined;
    return reader.text({ address: value.address, type: reader.typeFor('type') ?? value.type });
  },
  variant(reader) {
    const [index, value] = [reader.number('index'), reader.part('value')];
    if (index === undefined || !value) return undefined;
    const type = reader.argument(index);
    return type ? reader.text({ address: value.address, type }) : 'valueless';
  },
  tuple(reader) {
    const leaves = (holder: Located): Located[] =>
      partsOf(reader.machine, holder).flatMap((part) => (part.role === 'base' ? leaves(part) : [part]));
    const items = leaves(reader.object).map((leaf) => reader.text(leaf));
    return listText(reader.view.roles.has('reversed') ? items.reverse() : items, 0, '()');
  },
  exception(reader) {
    const text = reader.text(reader.part('message'));
    return text.startsWith('"') ? text : '';
  },
  /** A `vector<bool>` has a `size`. A `bitset` has its size as an argument, and is written with its last bit first. */
  bits(reader) {
    const fixed = reader.view.entity.templateArguments?.at(0);
    const size = fixed?.kind === 'integer' ? Number(fixed.value) : reader.number('size');
    const start = reader.first('words')?.address ?? 0;
    if (size === undefined || (size > 0 && !isReadable(reader.machine, start))) return undefined;
    const bits = Array.from(
      { length: Math.min(size, fixed?.kind === 'integer' ? MOST_BITS : MOST_ITEMS) },
      (_, index) => (reader.machine.memory.byteAt(start + (index >> 3)) >> (index & 7)) & 1,
    );
    if (fixed?.kind === 'integer') return `${size > MOST_BITS ? ELIDED : ''}${bits.reverse().join('')}`;
    return listText(
      bits.map((bit) => String(bit === 1)),
      size,
    );
  },
  /** The manager is a member of a template whose first argument is the type held. A word-sized scalar lies inside. */
  erased(reader) {
    const manager = reader.number('manager');
    if (!manager) return manager === 0 ? 'empty' : undefined;
    const { image, profile } = reader.machine;
    const owner = image.functionAt(manager)?.parent;
    const held = owner?.kind === 'class' ? owner.templateArguments?.at(0) : undefined;
    const words = reader.part('words');
    if (held?.kind !== 'type' || !words) return undefined;
    return isScalar(held.type) && image.sizeOf(held.type) <= profile.layout.pointerSize
      ? reader.text({ address: words.address, type: held.type })
      : `a ${shownType(held.type)}`;
  },
  alias: (reader) => reader.text(reader.part('value')),
};

export function libraryValue(machine: Machine, object: Located, depth: number): string {
  const view = object.type.kind === 'class' ? viewOf(object.type.entity) : undefined;
  const show = view && SHOW[view.kind];
  return show ? (show(new Reader(machine, object, view, depth)) ?? UNKNOWN) : '';
}

/** Whether the heap blocks that a library object points to are its own. */
export function ownsWhatItHolds(machine: Machine, object: Located): boolean {
  const view = object.type.kind === 'class' ? viewOf(object.type.entity) : undefined;
  if (!view) return object.type.kind === 'class' && object.type.entity.destructor !== undefined;
  const aliased = view.kind === 'alias' ? memberNamed(machine, object, view.roles.get('value') ?? '') : undefined;
  return view.roles.get('owns') !== '0' && aliased?.type.kind !== 'pointer';
}
