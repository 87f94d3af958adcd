// The second phase of a throw: run cleanups and drop frames as far as the destination [except.ctor].
// Each destructor is an ordinary guest call, so this returns to the dispatch loop and is called again afterwards.
import { invokeHook, nameOf } from './calls';
import { dismiss, pushCleanup, retire } from './cleanups';
import { currentFlight, markCaught, updateFlight } from './exceptions';
import { callTerminate } from './handlers';
import type { Machine } from './machine';
import { keepRuins, noteUnwoundCleanup, noteUnwoundFrame } from './ruins';
import type { Cleanup, Destination, FrameNote } from './state';

/** What leaving a frame counts as when it takes no step. */
const FOLDED_FRAME_WORK = 3;
const DURING_UNWINDING: FrameNote = { afterwards: unwind, forbids: 'destructor-during-unwinding' };

export function unwind(machine: Machine): void {
  const { destination, exception } = currentFlight(machine);
  if (!destination) throw new Error('Unwinding began before the search ended');
  for (;;) {
    const { frame, cleanups } = machine;
    const isLast = frame.id === destination.frame;
    if (cleanups && (!isLast || cleanups.level >= destination.level)) {
      if (isLast && destination.kind === 'handler' && cleanups.level === destination.level && raiseResult(machine))
        continue;
      noteUnwoundCleanup(machine, cleanups);
      if (retire(machine, cleanups, 'unwinding', DURING_UNWINDING)) return;
    } else if (isLast || !frame.caller) return arrive(machine, destination);
    else {
      noteUnwoundFrame(machine, frame);
      machine.frame = frame.caller;
      machine.cleanups = frame.callerCleanups;
      machine.at = frame.calledAt;
      if (frame.note?.newVariableLevel) abandonVariable(machine, frame.note.newVariableLevel);
      if (frame.code.visibility === 'library') {
        machine.work += FOLDED_FRAME_WORK;
        continue;
      }
      machine.emit('leave-frame', (namer) => ({
        kind: 'leave-frame',
        exception: namer.exception(exception),
        function: nameOf(frame.code),
        ...(frame.code.function?.form === 'constructor' ? { isConstructor: true } : {}),
      }));
    }
  }
}

/** A temporary's destructor has thrown just after a variable was built. It dies at once, or never. */
function abandonVariable(machine: Machine, level: number): void {
  const top = machine.cleanups?.level ?? level;
  const own: Cleanup[] = [];
  for (let cleanup = machine.cleanups; cleanup && cleanup.level >= level; cleanup = cleanup.below) {
    if (cleanup.level === level) own.unshift(cleanup);
  }
  for (const { group, task } of own) {
    if (!group || task.kind !== 'object') continue;
    dismiss(machine, group);
    pushCleanup(
      machine,
      top,
      machine.profile.exceptions.destroysAbandonedResult ? task : { ...task, remaining: 0 },
      group,
    );
  }
}

/** A result that was built for a return that never happened lies beneath the try block, but dies before the handler runs. */
function raiseResult(machine: Machine): boolean {
  let bottom = machine.cleanups;
  while (bottom?.below) bottom = bottom.below;
  if (!machine.cleanups || bottom?.task.kind !== 'object' || bottom.task.site.role !== 'result' || !bottom.group)
    return false;
  dismiss(machine, bottom.group);
  pushCleanup(machine, machine.cleanups.level + 1, bottom.task);
  return true;
}

function arrive(machine: Machine, destination: Destination): void {
  const { state, frame } = machine;
  if (destination.kind === 'handler') {
    const { site, index, binds } = destination;
    keepRuins(machine, destination);
    machine.set(site.register, binds);
    machine.at = machine.pc = site.handlers[index].start.word;
  } else if (destination.kind === 'terminate') {
    updateFlight(machine, { phase: 'fatal' });
    state.stopped = destination.countsAsCaught ? markCaught(machine) : currentFlight(machine);
    callTerminate(machine, destination.cause, destination.rule);
  } else {
    state.stopped = markCaught(machine);
    machine.frame = { ...frame, note: { ...frame.note, isViolated: true } };
    pushCleanup(machine, 0, { kind: 'catch', exception: state.stopped.exception, handler: undefined });
    invokeHook(machine, 'violation');
  }
}
