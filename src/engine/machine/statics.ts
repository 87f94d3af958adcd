// Objects of static storage duration, from their first use to the end of the program [basic.start].
import type { ActionOf } from '../codegen/actions';
import type { Variable } from '../semantics/model/entities';
import { markBytes } from './access';
import { invoke } from './calls';
import { dismiss, objectTask, pushCleanup } from './cleanups';
import { endAsUndefined } from './endings';
import { prepend } from './list';
import type { Machine } from './machine';
import { Shadow } from './pages';

export function mapStatic(machine: Machine, variable: Variable, address: number): void {
  const { state, image } = machine;
  if (state.statics.has(address)) return;
  state.statics.set(address, 'mapped');
  markBytes(machine, address, image.sizeOf(variable.type), Shadow.initialized);
  if (variable.hasConstantInitializer && variable.initializer)
    invoke(machine, image.initializerCode(variable, true), [], machine.pc);
}

export function beginStatic(machine: Machine, { site, address, skip }: ActionOf<'begin-static'>): void {
  const { statics } = machine.state;
  const life = statics.get(address);
  if (life === 'building')
    endAsUndefined(machine, `The initialiser of the static variable ${site.name} reaches its own declaration.`);
  if (life !== undefined && life !== 'mapped') {
    machine.pc = skip.word;
    return;
  }
  if (site.ownsStorage) markBytes(machine, address, site.size, Shadow.initialized);
  statics.set(address, 'building');
  pushCleanup(machine, site.level, { kind: 'static-guard', address }, site);
}

export function completeStatic(machine: Machine, { site, address, isThreadLocal }: ActionOf<'complete-static'>): void {
  const { state } = machine;
  dismiss(machine, site);
  state.statics.set(address, 'alive');
  const list = isThreadLocal ? 'threadExitActions' : 'exitActions';
  if (site.destructor) state[list] = prepend({ site, address }, state[list]);
}

/** Leaves the newest exit action as a cleanup for the intrinsic's own frame to run. */
export function takeExitAction(machine: Machine): boolean {
  const { state } = machine;
  const list = state.threadExitActions ? 'threadExitActions' : 'exitActions';
  const actions = state[list];
  if (!actions) return false;
  const { item, rest } = actions;
  state[list] = rest;
  if ('function' in item) pushCleanup(machine, 1, { kind: 'call', function: item.function, values: [] });
  else {
    state.statics.set(item.address, 'destroying');
    pushCleanup(machine, 1, objectTask(item.site, item.address));
  }
  return true;
}
