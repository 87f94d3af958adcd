// Ids and names for objects. An id is made of an object's address, its type and whose storage it is in, so an event
// and a snapshot agree on it without keeping any record.
import { contains } from '../codegen/address-space';
import type { Home, Link } from '../codegen/code';
import { INSTRUCTION_WORDS } from '../codegen/opcodes';
import { type Activation, activationsOf, StackIndex } from '../machine/activations';
import { findException } from '../machine/exceptions';
import { liveBlockAt } from '../machine/heap';
import { firstOf, recentItems } from '../machine/list';
import type { Machine, Namer } from '../machine/machine';
import type { Frame, Placement } from '../machine/state';
import { classType, sameUnqualified, type Type, unqualified } from '../semantics/model/types';
import type { ExceptionRef, ObjectRef, ObjectRole } from './events';
import { type Located, partsOf } from './located';
import { shownType } from './shown-names';
import { valueText } from './value-text';

/** A complete object, or a part of one. */
export interface Named extends Located {
  name: string;
  role: ObjectRole;
}

/** How many frames are asked for a name before only the one that owns the storage is. */
const NAMING_REACH = 64;
const SELF_REACH = 4;

/** Outermost first. */
export function linksOf({ frame, at }: Activation): Link[] {
  const links: Link[] = [];
  for (let link = frame.code.links[at / INSTRUCTION_WORDS]; link; link = link.parent) links.push(link);
  return links.reverse();
}

export function addressAt({ registers }: Machine, frame: Frame, home: Extract<Home, { kind: 'memory' }>): number {
  return registers.values[frame.base + home.base] + home.offset;
}

export class Identities implements Namer {
  readonly stack: StackIndex;

  constructor(private readonly machine: Machine) {
    this.stack = new StackIndex(machine);
  }

  idOf({ address, type, bits }: Located): string {
    return `${this.storageOf(address)}:${address.toString(36)}${bits ? `.${bits.start}` : ''}:${unqualified(type).key}`;
  }

  object(address: number, type: Type): ObjectRef {
    const wanted = { address, type };
    const { name, role } = this.find(wanted) ??
      this.partOfSelf(wanted) ?? { name: '', role: this.anonymousRole(address) };
    return { id: this.idOf(wanted), name, type: shownType(unqualified(type)), role };
  }

  exception(address: number): ExceptionRef {
    const exception = findException(this.machine, address);
    if (!exception) throw new Error('An event names an exception that does not exist');
    const { serial, site, fault } = exception;
    return {
      id: `exception-${serial}`,
      type: fault ?? shownType(site.type),
      value: valueText(this.machine, { address, type: site.type }),
    };
  }

  /** The object of this type at this address, with its name. */
  find(wanted: Located): Named | undefined {
    for (const root of this.rootsAround(wanted.address)) {
      const found = this.descend(root, wanted);
      if (found) return found;
    }
    return undefined;
  }

  /** The complete objects that hold an address, the best named first. */
  *rootsAround(address: number): Generator<Named> {
    const { image } = this.machine;
    for (const root of this.candidates(address)) {
      if (address >= root.address && address < root.address + Math.max(1, image.sizeOf(root.type))) yield root;
    }
  }

  /** The newest object placed at each address of a range, since the storage there began. */
  placementsIn(address: number, size: number): Placement[] {
    const { state } = this.machine;
    const inRange = recentItems(state.placements).filter(
      (each) => each.address >= address && each.address < address + size,
    );
    if (inRange.length === 0) return [];
    const [since, frame] = [liveBlockAt(state.heap, address)?.step ?? 0, this.ownerOf(address)?.frame.id ?? 0];
    const current = inRange.filter((each) => each.step >= since && each.frame >= frame);
    return current
      .filter((each) => current.find((other) => other.address === each.address) === each)
      .sort((a, b) => a.address - b.address);
  }

  /** An exception that is still being built, or a container's element, is known only to its constructor or destructor. */
  private partOfSelf(wanted: Located): Named | undefined {
    let reach = SELF_REACH;
    for (let frame: Frame | undefined = this.machine.frame; frame && reach-- > 0; frame = frame.caller) {
      const { selfClass, isLibrary } = frame.code;
      if (!selfClass || isLibrary) continue;
      const self: Named = {
        address: this.machine.registers.values[frame.base],
        type: classType(selfClass),
        name: '',
        role: 'local',
      };
      const found = this.descend(self, wanted);
      if (found && found !== self) return found;
    }
    return undefined;
  }

  private *candidates(address: number): Generator<Named> {
    const { machine } = this;
    const { image, state } = machine;
    const contents = liveBlockAt(state.heap, address);
    if (contents?.contents)
      yield {
        address: contents.address + contents.contents.cookie,
        type: contents.contents.type,
        name: '',
        role: 'heap',
      };
    const exception = findException(machine, address);
    if (exception) yield { address: exception.address, type: exception.site.type, name: '', role: 'exception' };
    if (contains(image.space.statics, address)) {
      for (const [{ name, type }, start] of image.statics) yield { address: start, type, name, role: 'static' };
    }
    const owner = this.ownerOf(address);
    if (!owner) return;
    for (const activation of firstOf(activationsOf(machine), NAMING_REACH)) {
      if (activation.frame === owner.frame) break;
      yield* this.objectsOf(activation);
    }
    yield* this.objectsOf(owner);
  }

  private *objectsOf(activation: Activation): Generator<Named> {
    if (activation.frame.code.isLibrary) return;
    for (const { subject } of linksOf(activation)) {
      if (subject.kind !== 'variable' || subject.home.kind !== 'memory') continue;
      const { name, type, storage, isHidden } = subject.variable;
      yield {
        address: addressAt(this.machine, activation.frame, subject.home),
        type,
        name: isHidden ? '' : name,
        role: storage === 'parameter' ? storage : 'local',
      };
    }
    for (let cleanup = activation.cleanups; cleanup; cleanup = cleanup.below) {
      const { task } = cleanup;
      if (task.kind === 'object' && task.site.ownsStorage)
        yield { address: task.address, type: task.site.type, name: task.site.name, role: task.site.role };
    }
  }

  private descend(from: Named, wanted: Located): Named | undefined {
    const { image } = this.machine;
    const { address, type } = from;
    if (address === wanted.address && sameUnqualified(type, wanted.type)) return from;
    if (wanted.address < address || wanted.address >= address + Math.max(1, image.sizeOf(type))) return undefined;
    if (type.kind === 'array') {
      const stride = image.strideOf(type.element);
      const index = Math.floor((wanted.address - address) / stride);
      return this.descend(
        { address: address + index * stride, type: type.element, name: `${from.name}[${index}]`, role: 'element' },
        wanted,
      );
    }
    for (const part of partsOf(this.machine, from)) {
      const found = this.descend(part, wanted);
      // The library's own names mean nothing to the user.
      if (found) return found.name.startsWith('__') ? { ...found, name: '', role: 'element' } : found;
    }
    return undefined;
  }

  private anonymousRole(address: number): ObjectRole {
    const { image, state } = this.machine;
    if (contains(image.space.heap, address)) return liveBlockAt(state.heap, address)?.isForLibrary ? 'element' : 'heap';
    if (contains(image.space.scratch, address)) return 'exception';
    if (contains(image.space.statics, address)) return 'static';
    return this.placementsIn(address, 1).length > 0 ? 'element' : 'temporary';
  }

  private ownerOf(address: number): Activation | undefined {
    const { stack, libraryStack } = this.machine.image.space;
    const region = [stack, libraryStack].find((each) => contains(each, address));
    return region && this.stack.find(({ caller }) => region.end - address > (caller?.memoryUsed ?? 0));
  }

  private storageOf(address: number): string {
    const { heap, scratch } = this.machine.state;
    const block = liveBlockAt(heap, address) ?? liveBlockAt(scratch, address);
    return block ? `b${block.step}` : `f${this.ownerOf(address)?.frame.id ?? ''}`;
  }
}
