// Objects as the panels show them: value, life, parts and arrows.
import { contains } from '../codegen/address-space';
import { UNSET } from '../codegen/opcodes';
import { blockId } from '../machine/allocation';
import { exactInteger } from '../machine/arithmetic';
import { type Block, freedBlockAt, liveBlockAt } from '../machine/heap';
import { scanPointers } from '../machine/leaks';
import type { Machine } from '../machine/machine';
import { Shadow } from '../machine/pages';
import type { Frame } from '../machine/state';
import { destructorOf, type Variable } from '../semantics/model/entities';
import { innermostElement, type Type } from '../semantics/model/types';
import type { Identities, Named } from './identities';
import { ownsWhatItHolds } from './library-values';
import type { Lives } from './lives';
import { completeObject, isLibraryClass, type Located, numberAt, partsOf } from './located';
import { typeView } from './shown-names';
import type { BlockView, Life, ObjectView } from './snapshot';
import { scalarText, UNKNOWN, valueText } from './value-text';

const MOST_PARTS = 16;
const DEEPEST = 5;
const MOST_VIEWS = 2000;
const MOST_OWNED = 64;
/** The most of an object that is searched for the blocks it owns. */
const SCANNED_BYTES = 512;

export interface Subject extends Named {
  line: number;
  /** How its owner would be written: `buffer.data`. */
  path: string;
}

type Arrow = ObjectView['pointsTo'][number];

export class ObjectViews {
  /** Filled in as views are made. */
  readonly owners = new Map<Block, BlockView['owners']>();
  private viewsLeft = MOST_VIEWS;

  constructor(
    private readonly machine: Machine,
    private readonly identities: Identities,
    private readonly lives: Lives,
  ) {}

  /** With `isAbandoned`, destructors that have not run never will. */
  ofObject(subject: Subject, life: Life, isAbandoned = false): ObjectView {
    const view = this.view(subject, this.lives.of(subject, life), isAbandoned, 0);
    const size = this.machine.image.sizeOf(subject.type);
    const placed =
      view.life === 'destroyed' || isLibraryClass(subject.type) ? [] : this.placed(subject.address, size, subject.path);
    const isOwnPart = (id: string, whole: ObjectView): boolean =>
      whole.id === id || whole.parts.some((part) => isOwnPart(id, part));
    const guests = placed.filter(({ id }) => !isOwnPart(id, view));
    return guests.length === 0 ? view : { ...view, value: '', parts: [...view.parts, ...guests] };
  }

  /** The objects that placement new has made in a range. */
  placed(address: number, size: number, path: string): ObjectView[] {
    const placements = this.identities.placementsIn(address, size).slice(0, MOST_PARTS);
    return placements.flatMap(({ address: start, type, line, isAlive, hasFailed }) => {
      const subject: Subject = { address: start, type, name: '', role: 'element', line, path };
      const life = this.lives.of(subject, isAlive ? 'alive' : hasFailed ? 'unbuilt' : 'destroyed');
      return life === 'unbuilt' ? [] : this.view(subject, life, false, 1);
    });
  }

  ofRegister(frame: Frame, variable: Variable, register: number): ObjectView {
    const { machine } = this;
    const { name, type, storage, at } = variable;
    const id = `v${frame.id}:${variable.id}`;
    const value = machine.registers.values[frame.base + register];
    const isSet = value !== UNSET;
    const exact =
      type.kind === 'float' ? value : exactInteger(value, machine.registers.lowWords[frame.base + register]);
    const referent = type.kind === 'reference' ? completeObject(machine, { address: value, type: type.to }) : undefined;
    return {
      id,
      name,
      ...typeView(type),
      role: storage === 'parameter' ? storage : 'local',
      line: frame.code.isLibrary ? 0 : at.line,
      address: 0,
      life: 'alive',
      hasDestructor: false,
      value: !isSet
        ? UNKNOWN
        : referent
          ? valueText(machine, referent)
          : (this.namedTarget(type, value) ?? scalarText(machine, type, exact)),
      pointsTo: isSet ? this.arrows(type, value, { id, name }) : [],
      parts: [],
      omittedParts: 0,
    };
  }

  private view(subject: Subject, given: Life, isAbandoned: boolean, depth: number, array?: number): ObjectView {
    const { address, type, name, role, line, path } = subject;
    const id = this.identities.idOf(subject);
    const hasDestructor = destructorOf(type) !== undefined;
    const life = isAbandoned && hasDestructor && given === 'alive' ? 'abandoned' : given;
    const exists = life !== 'destroyed' && life !== 'unbuilt' && life !== 'failed';
    const element = innermostElement(type);
    const hasParts =
      type.kind === 'class'
        ? !isLibraryClass(type)
        : type.kind === 'array' && (element.kind === 'class' || element.kind === 'pointer');
    this.viewsLeft--;
    const view: ObjectView = {
      id,
      name,
      ...typeView(type),
      role,
      line,
      address,
      life,
      hasDestructor,
      value: hasParts || !exists ? '' : this.text(subject),
      pointsTo: hasParts || !exists ? [] : this.arrowsFrom(subject, { id, name: path }),
      parts: [],
      omittedParts: 0,
    };
    if (!hasParts) return view;

    const room = depth < DEEPEST && this.viewsLeft > 0 ? MOST_PARTS : 0;
    const { parts, total } = this.partSubjects(subject, room);
    const start = type.kind === 'array' ? (array ?? address) : undefined;
    view.parts = parts.map((part) =>
      this.view(part, this.lives.ofPart(part, given, start), isAbandoned, depth + 1, start),
    );
    view.omittedParts = total - parts.length;
    return view;
  }

  private partSubjects(subject: Subject, room: number): { parts: Subject[]; total: number } {
    const { address, type, line, path } = subject;
    if (type.kind === 'array') {
      const stride = this.machine.image.sizeOf(type.element);
      const total = type.length ?? 0;
      const element = (index: number): Subject => ({
        address: address + index * stride,
        type: type.element,
        name: `[${index}]`,
        role: 'element',
        line,
        path: `${path}[${index}]`,
      });
      return { parts: Array.from({ length: Math.min(total, room) }, (_, index) => element(index)), total };
    }
    const all = partsOf(this.machine, subject);
    const parts = all.slice(0, 2 * room).map((part): Subject => ({
      ...part,
      line: part.role === 'base' && isLibraryClass(part.type) ? line : part.line,
      path: [path, part.name].filter(Boolean).join('.'),
    }));
    return { parts, total: all.length };
  }

  private text(object: Located): string {
    const value = object.type.kind === 'pointer' ? numberAt(this.machine, object) : undefined;
    return (value ? this.namedTarget(object.type, value) : undefined) ?? valueText(this.machine, object);
  }

  /** `&x`, for a pointer to something that has a name. */
  private namedTarget(type: Type, address: number): string | undefined {
    if (type.kind !== 'pointer' || (type.to.kind === 'integer' && type.to.bytes === 1)) return undefined;
    const found = this.identities.find(completeObject(this.machine, { address, type: type.to }));
    return found?.name && found.role !== 'member' && !/^(\[|__)/.test(found.name) ? `&${found.name}` : undefined;
  }

  private arrowsFrom(object: Located, owner: BlockView['owners'][number]): Arrow[] {
    const { machine } = this;
    if (object.type.kind !== 'class')
      return this.arrows(object.type, object.type.kind === 'array' ? 0 : (numberAt(machine, object) ?? 0), owner);
    const owns = ownsWhatItHolds(machine, object);
    const direct = this.blocksFrom(object.address, machine.image.sizeOf(object.type));
    // A container's nodes are its own, however far down a chain they are.
    const held = new Set(direct);
    for (const block of owns ? held : []) {
      this.addOwner(block, owner);
      if (!block.isForLibrary || held.size >= MOST_OWNED) continue;
      for (const next of this.blocksFrom(block.address, block.size)) if (next.isForLibrary) held.add(next);
    }
    return direct.map((block) => ({ id: blockId(block), owns, dangling: false }));
  }

  private blocksFrom(address: number, size: number): Block[] {
    const blocks = new Set<Block>();
    scanPointers(this.machine, address, Math.min(size, SCANNED_BYTES), (pointer) => {
      const block = liveBlockAt(this.machine.state.heap, pointer);
      if (block && (address < block.address || address >= block.address + block.size)) blocks.add(block);
    });
    return [...blocks];
  }

  private arrows(type: Type, address: number, owner: BlockView['owners'][number]): Arrow[] {
    const { state, memory, image } = this.machine;
    if ((type.kind !== 'pointer' && type.kind !== 'reference') || address === 0) return [];
    const block = liveBlockAt(state.heap, address);
    if (block && type.kind === 'pointer') this.addOwner(block, owner);
    if (block) return [{ id: blockId(block), owns: false, dangling: false }];
    const shadow = memory.shadowAt(address);
    if (shadow === Shadow.freed || shadow === Shadow.dead) {
      const freed = contains(image.space.heap, address) ? freedBlockAt(state.heap, address) : undefined;
      return [
        { id: freed ? blockId(freed) : this.identities.idOf({ address, type: type.to }), owns: false, dangling: true },
      ];
    }
    const [root] = this.identities.rootsAround(address);
    return root ? [{ id: this.identities.idOf(root), owns: false, dangling: false }] : [];
  }

  private addOwner(block: Block, owner: BlockView['owners'][number]): void {
    const owners = this.owners.get(block) ?? [];
    if (owners.length < MOST_PARTS && !owners.some(({ id }) => id === owner.id))
      this.owners.set(block, [...owners, owner]);
  }
}
