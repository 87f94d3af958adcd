import type { TraceEvent } from '../trace/events';
import type { Recording } from '../trace/recording';

export interface Moment {
  step: number;
  event: TraceEvent;
}

const PAGE = 4096;

/** A page at a time, since a run can have millions. */
export function* momentsOf(recording: Recording, from = 0, to = recording.result.steps): Generator<Moment> {
  for (let start = from; start < to; start += PAGE) {
    const events = recording.eventsBetween(start, Math.min(start + PAGE, to));
    for (const [index, event] of events.entries()) yield { step: start + index, event };
  }
}
