// Each frame has a stack of cleanups: one for every object, try block, running handler and piece of storage that must
// be dealt with when control leaves. A jump and an exception pop the same stack, so they cannot disagree.
import type { ActionOf, Group } from '../codegen/actions';
import { contains, GAP } from '../codegen/address-space';
import type { ObjectSite } from '../codegen/code';
import { isField } from '../codegen/objects';
import { innermostElement, type Type } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';
import type { DestroyCause } from '../trace/events';
import { countVisits, markBytes } from './access';
import { invoke } from './calls';
import { baseContext, contextOf } from './classes';
import { endCatch } from './exceptions';
import { remember } from './list';
import { lineAt, type Machine } from './machine';
import { Shadow } from './pages';
import { releaseScratch } from './scratch';
import type { Cleanup, FrameNote, ObjectTask, Task } from './state';

/** Rebuilds the few cleanups above the one that changes. */
function restack(above: Cleanup[], below: Cleanup | undefined): Cleanup | undefined {
  return above.reduceRight(
    (rest: Cleanup | undefined, { level, group, task }) => ({ level, group, task, below: rest }),
    below,
  );
}

/** Above everything of its level, and below the temporaries of any higher one. */
export function pushCleanup(machine: Machine, level: number, task: Task, group?: Group): void {
  let below = machine.cleanups;
  if (!below || below.level <= level) {
    machine.cleanups = { level, group, task, below };
    return;
  }
  const above: Cleanup[] = [];
  for (; below && below.level > level; below = below.below) above.push(below);
  countVisits(machine, above.length);
  machine.cleanups = restack(above, { level, group, task, below });
}

/** Removes the group's cleanups without running them. With `replacement`, that takes their place. */
export function dismiss(machine: Machine, group: Group, replacement?: Task): boolean {
  const kept: Cleanup[] = [];
  let found = false;
  let below = machine.cleanups;
  for (; below && below.level >= group.level; below = below.below) {
    found ||= below.group === group;
    if (below.group !== group) kept.push(below);
    else if (replacement) kept.push({ ...below, task: replacement });
  }
  countVisits(machine, kept.length);
  if (found) machine.cleanups = restack(kept, below);
  return found;
}

/** `count` is the number of innermost elements. */
export function objectTask(
  site: ObjectSite,
  address: number,
  count = site.size / site.stride,
  context = 0,
): ObjectTask {
  const total = site.destructor ? count : 0;
  return { kind: 'object', site, address, life: 'alive', remaining: total, total, context };
}

export function beginObject(machine: Machine, site: ObjectSite, address: number): void {
  // A gap may still be marked as some earlier frame's dead variable.
  if (site.type.kind === 'array') markBytes(machine, address - GAP, site.size + 2 * GAP, Shadow.unmapped);
  markBytes(machine, address, site.size, Shadow.uninitialized);
  const life = site.destructor ? 'building' : 'alive';
  pushCleanup(machine, site.level, { kind: 'object', site, address, life, remaining: 0, total: 0, context: 0 }, site);
}

export function ensureObject(machine: Machine, site: ObjectSite, address: number): void {
  for (let cleanup = machine.cleanups; cleanup; cleanup = cleanup.below, machine.work++)
    if (cleanup.group === site) return;
  beginObject(machine, site, address);
}

/** Objects die in the reverse order of their completion, so it moves to the top. */
export function completeObject(machine: Machine, { site, address, group, context }: ActionOf<'complete-object'>): void {
  if (site.ownsStorage || site.role === 'result') dismiss(machine, site);
  const task = objectTask(site, machine.get(address), undefined, context === undefined ? 0 : machine.get(context));
  pushCleanup(machine, site.level, task, group ?? site);
}

export function completeElements(machine: Machine, site: ObjectSite, address: number, length: number): void {
  const perElement = site.type.kind === 'array' ? machine.image.sizeOf(site.type.element) / site.stride : 1;
  const task = objectTask(site, address, length * perElement);
  if (!dismiss(machine, site, task)) pushCleanup(machine, site.level, task, site);
}

export function enrolParts(machine: Machine, { entity, parts }: ActionOf<'enrol-parts'>): void {
  const object = machine.get(0);
  const isComplete = contextOf(machine, entity) === 0;
  for (const { part, site, offset } of parts) {
    const base = isField(part) ? undefined : part;
    if (base?.isVirtual && !isComplete) continue;
    const context = base && machine.image.hasVirtualBases(base.entity) ? baseContext(machine, entity, base) : 0;
    pushCleanup(machine, site.level, objectTask(site, object + offset, undefined, context));
  }
}

/** Runs the cleanups from `level` up. A guest function that one of them calls returns to this same instruction. */
export function leave(machine: Machine, { level, cause, endsDeclaration }: ActionOf<'leave'>): void {
  const note = endsDeclaration ? { newVariableLevel: level - 1 } : undefined;
  while (machine.cleanups && machine.cleanups.level >= level) {
    if (retire(machine, machine.cleanups, cause, note)) return;
  }
}

/** Takes the top cleanup one step on. True when that has entered a guest function, whose frame gets `note`. */
export function retire(machine: Machine, top: Cleanup, cause: DestroyCause, note?: FrameNote): boolean {
  const { task, level, group, below } = top;
  if (task.kind === 'object' && task.remaining > 0) {
    const { site, address, total, context } = task;
    const remaining = task.remaining - 1;
    machine.cleanups = {
      level,
      group,
      below,
      task: { kind: 'object', site, address, life: 'destroying', remaining, total, context },
    };
    const isSealed = site.role === 'exception' && !machine.profile.exceptions.exceptionDestructorMayThrow;
    destroy(
      machine,
      site,
      address + remaining * site.stride,
      context,
      causeFor(site, cause),
      machine.at,
      note ?? (isSealed ? SEALED : undefined),
    );
    return true;
  }
  machine.cleanups = below;
  switch (task.kind) {
    case 'object':
      endObject(machine, task);
      return false;
    case 'call':
      invoke(machine, machine.image.codeOf(task.function), task.values, machine.at, note);
      return true;
    case 'catch':
      endCatch(machine, task, level);
      return false;
    case 'scratch':
      releaseScratch(machine, task.address, task.stackBytes);
      return false;
    case 'static-guard':
      machine.state.statics.set(task.address, 'mapped');
      return false;
    case 'try':
    case 'forbid':
      return false;
  }
}

const SEALED: FrameNote = { forbids: 'noexcept' };

function causeFor({ role }: ObjectSite, cause: DestroyCause): DestroyCause {
  if (role === 'exception') return cause === 'owner' ? cause : 'handler-end';
  return cause === 'scope' && (role === 'member' || role === 'base') ? 'owner' : cause;
}

export const isUsersClass = (type: Type): boolean => type.kind === 'class' && !isInLibrary(type.entity.at);

/** Calls the destructor of one object, or of one element. */
export function destroy(
  machine: Machine,
  site: ObjectSite,
  address: number,
  context: number,
  cause: DestroyCause,
  returnTo: number,
  note?: FrameNote,
): void {
  if (!site.destructor) return;
  const type = innermostElement(site.type);
  if ((site.isVisible && site.role !== 'base') || isUsersClass(type)) {
    const line = site.role === 'static' && site.isVisible ? site.line : undefined;
    machine.emit(
      'destroy',
      (namer) => ({ kind: 'destroy', object: namer.object(address, type), cause }),
      undefined,
      line,
    );
  }
  invoke(machine, machine.image.codeOf(site.destructor), [address, context], returnTo, note);
}

function endObject(machine: Machine, { site, address }: ObjectTask): void {
  const { state } = machine;
  if (site.role === 'static') state.statics.set(address, 'destroyed');
  if (!site.ownsStorage || !contains(machine.image.space.stack, address)) return;
  markBytes(machine, address, site.size, Shadow.dead);
  state.deaths = remember(state.deaths, { site, address, line: lineAt(machine.frame.code, machine.at) });
}
