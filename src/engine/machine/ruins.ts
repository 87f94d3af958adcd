// What a throw leaves of the objects that it interrupts. Their cleanups are gone by then, so snapshots read this instead.
import { classType } from '../semantics/model/types';
import { currentFlight, updateFlight } from './exceptions';
import { liveBlockAt } from './heap';
import { findRecent, itemsOf, prepend, remember } from './list';
import type { Machine } from './machine';
import type { Cleanup, Destination, Frame, Ruin } from './state';

const isRecorded = ({ log, observer }: Machine): boolean => log !== undefined || observer !== undefined;

function add(machine: Machine, ruin: Omit<Ruin, 'step'>): void {
  updateFlight(machine, { ruins: prepend({ step: machine.steps, ...ruin }, currentFlight(machine).ruins) });
}

/** The unwinder is about to take this cleanup one step on. */
export function noteUnwoundCleanup(machine: Machine, { task, group }: Cleanup): void {
  if (!isRecorded(machine)) return;
  // Only a new-expression's deallocation can be dismissed, and so has a group.
  const block = task.kind === 'call' && group ? liveBlockAt(machine.state.heap, task.values[0]) : undefined;
  if (block?.contents)
    add(machine, { address: block.address + block.contents.cookie, type: block.contents.type, life: 'failed' });
  if (task.kind !== 'object' || task.remaining > 0) return;
  const { site, address, life } = task;
  if (site.isPartial) add(machine, { address, type: site.type, life: 'failed', elements: task });
  else if (life === 'building') add(machine, { address, type: site.type, life: 'failed' });
  else if (site.role === 'member' || site.role === 'base')
    add(machine, { address, type: site.type, life: 'destroyed' });
}

export function noteUnwoundFrame(machine: Machine, { code, base, note }: Frame): void {
  if (!isRecorded(machine) || !code.selfClass || code.function?.form !== 'constructor') return;
  const { state } = machine;
  for (const ruin of [...itemsOf(note?.ruins)].reverse()) add(machine, ruin);
  const [address, type] = [machine.registers.values[base], classType(code.selfClass)];
  add(machine, { address, type, life: 'failed' });
  const placed = findRecent(state.placements, (each) => each.address === address);
  if (placed?.isAlive && placed.type.key === type.key)
    state.placements = remember(state.placements, { ...placed, isAlive: false, hasFailed: true });
}

/** The handler of a constructor's function-try-block runs among the ruins of its own object [except.handle]. */
export function keepRuins(machine: Machine, { site, index }: Destination & { kind: 'handler' }): void {
  const { frame } = machine;
  const { selfClass, function: entity } = frame.code;
  if (!isRecorded(machine) || !selfClass || entity?.form !== 'constructor') return;
  if (!entity.body?.handlers.includes(site.handlers[index].handler)) return;
  add(machine, { address: machine.get(0), type: classType(selfClass), life: 'failed' });
  machine.frame = { ...frame, note: { ...frame.note, ruins: currentFlight(machine).ruins } };
}
