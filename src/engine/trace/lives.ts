// How far each object's life has come, read off the frames' cleanups and the constructors and destructors that are running.
import { isField, typeOfPart } from '../codegen/objects';
import type { Activation } from '../machine/activations';
import { liveBlockAt } from '../machine/heap';
import { firstOf, itemsOf, type List } from '../machine/list';
import type { Machine } from '../machine/machine';
import type { ObjectTask, Ruin } from '../machine/state';
import { destructorOf } from '../semantics/model/entities';
import { classType, innermostElement, type Type, unqualified } from '../semantics/model/types';
import type { TraceEvent } from './events';
import { type Identities, linksOf } from './identities';
import { isReadable, type Located } from './located';
import type { Life } from './snapshot';

const keyOf = (address: number, type: Type): string => `${address}:${unqualified(type).key}`;

export class Lives {
  private readonly known = new Map<string, Life>();
  /** Arrays whose elements are being built or destroyed, by address and element type. */
  private readonly arrays = new Map<string, ObjectTask>();

  /** `activations` is innermost first. */
  constructor(
    private readonly machine: Machine,
    private readonly identities: Identities,
    private readonly event: TraceEvent,
    activations: Activation[],
  ) {
    const { flights, stopped, terminateCause } = machine.state;
    const throws = [...firstOf(itemsOf(flights), activations.length), ...(stopped && terminateCause ? [stopped] : [])];
    // A throw's ruins outrank the frames that it came through, but not newer ones, which may reuse the addresses.
    for (const activation of activations.toReversed()) {
      while (throws.length > 0 && throws[throws.length - 1].thrower < activation.frame.id)
        this.addRuins(throws.pop()?.ruins);
      this.addParts(activation);
      this.addRuins(activation.frame.note?.ruins);
    }
    for (const { ruins } of throws.reverse()) this.addRuins(ruins);
    for (const { frame } of activations) {
      const { selfClass, function: entity } = frame.code;
      if (!selfClass) continue;
      const key = keyOf(machine.registers.values[frame.base], classType(selfClass));
      const isFinished = frame === machine.frame && event.kind === 'constructed';
      if (entity?.form === 'destructor') this.known.set(key, 'destroying');
      else if (frame.note?.ruins) continue;
      else if (this.known.get(key) !== 'destroying') this.known.set(key, isFinished ? 'alive' : 'building');
    }
  }

  /** The oldest word on an object stands: one whose delegating constructor threw was complete, and has been destroyed. */
  private addRuins(ruins: List<Ruin>): void {
    for (const { address, type, life, step, elements } of itemsOf(ruins)) {
      if ((liveBlockAt(this.machine.state.heap, address)?.step ?? 0) > step) continue;
      this.known.set(keyOf(address, type), life);
      if (elements) this.arrays.set(keyOf(address, innermostElement(type)), { ...elements, life: 'destroying' });
    }
  }

  private addParts(activation: Activation): void {
    const self = this.machine.registers.values[activation.frame.base];
    for (const { subject } of activation.frame.code.selfClass ? linksOf(activation) : []) {
      if (subject.kind !== 'part') continue;
      const type = typeOfPart(subject.part);
      const isOthers =
        !isField(subject.part) &&
        subject.part.isVirtual &&
        this.machine.registers.values[activation.frame.base + 1] !== 0;
      if (!isOthers) this.known.set(keyOf(self + subject.offset, type), destructorOf(type) ? 'destroyed' : 'alive');
    }
    for (let cleanup = activation.cleanups; cleanup; cleanup = cleanup.below) {
      if (cleanup.task.kind === 'call' && cleanup.group) this.addUnfinishedNew(cleanup.task.values[0]);
      if (cleanup.task.kind !== 'object') continue;
      const { site, address, life, total } = cleanup.task;
      this.known.set(keyOf(address, site.type), site.isPartial ? 'building' : life);
      if (site.type.kind === 'array' && (site.isPartial || total > 0))
        this.arrays.set(keyOf(address, innermostElement(site.type)), cleanup.task);
    }
  }

  private addUnfinishedNew(storage: number): void {
    const block = liveBlockAt(this.machine.state.heap, storage);
    if (block?.address !== storage || !block.contents) return;
    const key = keyOf(storage + block.contents.cookie, block.contents.type);
    if (!this.known.has(key)) this.known.set(key, 'building');
  }

  /** Of a complete object. */
  of(object: Located, otherwise: Life): Life {
    const { event } = this;
    if (event.kind === 'destroy' && event.object.id === this.identities.idOf(object)) return 'destroying';
    if (event.kind === 'placement' && event.object.id === this.identities.idOf(object)) return 'building';
    const ofArray = this.ofArray(object);
    if (ofArray === 'failed') return ofArray;
    return this.known.get(keyOf(object.address, object.type)) ?? ofArray ?? otherwise;
  }

  private ofArray({ address, type }: Located): Life | undefined {
    const task = type.kind === 'array' ? this.arrays.get(keyOf(address, innermostElement(type))) : undefined;
    if (!task?.site.isPartial) return task?.life;
    return task.life === 'destroying' ? 'failed' : 'building';
  }

  /** `array` is the start of the outermost array that the part is an element of. */
  ofPart(part: Located, whole: Life, array?: number): Life {
    if (whole !== 'building' && whole !== 'destroying' && whole !== 'failed') return whole;
    const task = array === undefined ? undefined : this.arrays.get(keyOf(array, innermostElement(part.type)));
    if (!task) {
      const isSet = !destructorOf(part.type) && isReadable(this.machine, part.address);
      if (whole === 'failed') return this.of(part, isSet ? 'destroyed' : 'unbuilt');
      return this.of(part, whole === 'destroying' || isSet ? 'alive' : 'unbuilt');
    }
    const first = (part.address - task.address) / task.site.stride;
    const last = first + this.machine.image.sizeOf(part.type) / task.site.stride;
    const life =
      last <= task.remaining ? 'alive' : first < task.remaining ? whole : first < task.total ? 'destroyed' : 'unbuilt';
    return part.type.kind === 'array' ? life : this.of(part, life);
  }
}
