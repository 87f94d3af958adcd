import type { TraceEvent } from '../../../engine';

export const SPEEDS = [0.5, 1, 2, 4, 16];

/** How many milliseconds a step stays on screen while playing. Key events get time to be read. */
export function dwell(event: TraceEvent, speed: number): number {
  const isRoutine = event.kind === 'statement' || event.kind === 'call' || event.kind === 'return';
  return (isRoutine ? 550 : 1500) / speed;
}
