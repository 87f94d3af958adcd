import type { EventKind, TraceEvent } from './events';
import type { RunResult } from './result';
import type { Snapshot } from './snapshot';

export interface Marker {
  step: number;
  kind: EventKind;
  line: number;
}

export interface Moment {
  step: number;
  event: TraceEvent;
}

/** Where a control moves the timeline. `key-event` is any event but a statement, a call or a return. */
export type Stride = { kind: 'statement' | 'key-event' | 'over' | 'out' } | { kind: 'breakpoint'; lines: number[] };

/** A finished run that can be visited at any step. A program that never started has no steps. */
export interface Recording {
  result: RunResult;
  /** Key events for the timeline, thinned when there are thousands. The first and last of each kind are there. */
  markers: Marker[];
  /** A step past the end means the last. */
  snapshotAt(step: number): Snapshot;
  /** The events of steps `from` up to but not including `to`. */
  eventsBetween(from: number, to: number): TraceEvent[];
  /** The same with their steps, and only of these kinds when some are given. */
  momentsBetween(from: number, to: number, kinds?: EventKind[]): Moment[];
  /** The next step that fits, or the first or last step when none does. */
  findStep(from: number, direction: 1 | -1, stride: Stride): number;
}
