// Moving along the timeline, from the log alone.
import type { StepLog } from '../machine/step-log';
import type { EventKind } from './events';
import type { Marker, Stride } from './recording';

const MARKERS_PER_KIND = 300;

/** Each kind is thinned by itself, so one throw is not lost among a million allocations. */
export function markersOf(log: StepLog, steps: number): Marker[] {
  const series = new Map<EventKind, { kept: number[]; seen: number; spacing: number; last: number }>();
  for (let step = 0; step < steps; step++) {
    if (log.isPlain(step)) continue;
    const kind = log.kindAt(step);
    let one = series.get(kind);
    if (!one) series.set(kind, (one = { kept: [], seen: 0, spacing: 1, last: step }));
    one.last = step;
    if (one.seen++ % one.spacing !== 0) continue;
    if (one.kept.push(step) <= MARKERS_PER_KIND) continue;
    one.kept = one.kept.filter((_, index) => index % 2 === 0);
    one.spacing *= 2;
  }
  const chosen = [...series.values()].flatMap(({ kept, last }) => (kept.at(-1) === last ? kept : [...kept, last]));
  return chosen.sort((a, b) => a - b).map((step) => ({ step, kind: log.kindAt(step), line: log.lineAt(step) }));
}

export function findStep(log: StepLog, steps: number, from: number, direction: 1 | -1, stride: Stride): number {
  const depth = log.depthAt(Math.max(0, Math.min(steps - 1, from)));
  const lines = new Set(stride.kind === 'breakpoint' ? stride.lines : []);
  const fits = (step: number): boolean => {
    switch (stride.kind) {
      case 'statement':
        return log.kindAt(step) === 'statement';
      case 'key-event':
        return !log.isPlain(step);
      case 'over':
        return log.depthAt(step) <= depth;
      case 'out':
        return log.depthAt(step) < depth;
      case 'breakpoint': {
        const kind = log.kindAt(step);
        return lines.has(log.lineAt(step)) && (kind === 'statement' || kind === 'call' || kind === 'catch');
      }
    }
  };
  for (let step = from + direction; step >= 0 && step < steps; step += direction) if (fits(step)) return step;
  return direction > 0 ? steps - 1 : 0;
}
