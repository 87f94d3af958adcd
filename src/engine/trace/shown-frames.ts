// Which frames of the call stack a snapshot shows.
import { type Activation, findFrame, type StackIndex } from '../machine/activations';
import { firstOf, itemsOf } from '../machine/list';
import type { Machine } from '../machine/machine';
import type { Flight } from '../machine/state';
import type { TraceEvent } from './events';

const OUTERMOST_SHOWN = 6;
const INNERMOST_SHOWN = 30;
/** Destructors can throw and catch while unwinding, to any depth. */
const MOST_FLIGHTS = 30;

export interface Shown extends Activation {
  omittedBefore: number;
}

/** The throws whose marks are on the stack, newest first. */
export function markedFlights({ state }: Machine): Flight[] {
  return [...firstOf(itemsOf(state.flights), MOST_FLIGHTS), ...(state.stopped ? [state.stopped] : [])];
}

/** Innermost first. Deep recursion keeps its two ends, and the frames that an exception is heading for. */
export function chooseFrames(machine: Machine, stack: StackIndex, event: TraceEvent): Shown[] {
  // An allocation that succeeds at once has nothing to show in the library's operator new.
  const isRoutine = event.kind === 'allocate' && event.retry === 0;
  const innermost = (isRoutine ? findFrame(machine, ({ code }) => !code.isLibrary) : undefined) ?? machine.frame;
  const depths = [
    ...Array.from({ length: INNERMOST_SHOWN }, (_, index) => innermost.depth - index),
    ...Array.from({ length: OUTERMOST_SHOWN }, (_, index) => index + 1),
    ...markedFlights(machine).map(({ probe }) => stack.find(({ id }) => id <= probe)?.frame.depth ?? 0),
  ];
  const chosen = [...new Set(depths)].filter((depth) => depth > 0 && depth <= innermost.depth).sort((a, b) => b - a);
  // Only a shown frame is deeper than its caller.
  return chosen.flatMap((depth, index) => {
    const activation = stack.find(({ caller }) => (caller?.depth ?? 0) < depth);
    return activation ? { ...activation, omittedBefore: depth - 1 - (chosen[index + 1] ?? 0) } : [];
  });
}
