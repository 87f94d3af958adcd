// Moving along the timeline, from the log alone.
import type { StepLog } from '../machine/step-log';
import type { Marker, Stride } from './recording';

export const markersOf = (log: StepLog): Marker[] =>
  log.markedSteps().map((step) => ({ step, kind: log.kindAt(step), line: log.lineAt(step) }));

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
