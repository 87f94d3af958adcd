// `setjmp` and `longjmp` [csetjmp.syn]. Frames and cleanups are immutable, so to jump is to take up an old frame again.
import { findFrame } from './activations';
import { stop } from './endings';
import type { Machine } from './machine';

export function setJump(machine: Machine, buffer: number): number {
  const { state, frame, pc } = machine;
  machine.work += 2 * state.jumpTargets.size;
  state.jumpTargets = new Map(state.jumpTargets).set(buffer, { frame, pc });
  return 0;
}

/** Makes the call of `setjmp` return once more. No cleanup runs on the way. */
export function longJump(machine: Machine, buffer: number, value: number): number {
  const target = machine.state.jumpTargets.get(buffer);
  const frame = findFrame(machine, ({ id }) => id === target?.frame.caller?.id);
  if (!target || !frame)
    return stop(machine, 'dangling', 'longjmp is given a buffer that no running function has set.');
  machine.frame = target.frame;
  machine.at = machine.pc = target.pc;
  return value || 1;
}
