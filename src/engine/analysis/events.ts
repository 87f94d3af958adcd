import type { EventKind } from '../trace/events';
import type { Marker, Moment, Recording } from '../trace/recording';

const PAGE = 1 << 16;

/** A page at a time, since a run can have millions. Long stretches of plain steps are not replayed. */
export function* keyMomentsOf(recording: Recording, kinds: EventKind[]): Generator<Moment> {
  const isWanted = ({ kind }: Marker): boolean => kinds.includes(kind);
  const end = (recording.markers.findLast(isWanted)?.step ?? -1) + 1;
  for (let start = 0; start < end; start += PAGE) {
    start = recording.findStep(start - 1, 1, { kind: 'key-event' });
    yield* recording.momentsBetween(start, Math.min(end, start + PAGE), kinds);
  }
}
