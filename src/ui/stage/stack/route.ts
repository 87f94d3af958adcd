// Where each exception stands beside the stack, and how far its search has got, as names of elements.
import type { CatchView, ExceptionView, FrameView, Snapshot } from '../../../engine';

export const anchors = {
  frame: (id: string): string => `frame ${id}`,
  barrier: (frameId: string): string => `barrier ${frameId}`,
  handler: (scopeId: string, index: number): string => `handler ${scopeId} ${index}`,
  floor: 'floor',
};

export interface Probe {
  anchor: string;
  verdict: 'looking' | 'found' | 'blocked' | 'lost';
}

export type Standing = ExceptionView['state'] | 'blocked' | 'uncaught' | 'stranded';

export interface Route {
  exception: ExceptionView;
  standing: Standing;
  anchor: string;
  probe?: Probe;
}

/** In the order of the search: the innermost try block first. */
function handlersOf(frame: FrameView): { anchor: string; state: CatchView['state'] }[] {
  return frame.scopes
    .toReversed()
    .flatMap((scope) =>
      scope.handlers.map(({ state }, index) => ({ anchor: anchors.handler(scope.id, index), state })),
    );
}

/** The search has found no handler, and the stack is drawn with its floor broken through. */
export function hasRunOff({ event, handlers }: Snapshot): boolean {
  return event.kind === 'no-handler' || handlers.cause === 'uncaught';
}

function probeOf(snapshot: Snapshot, exception: ExceptionView): Probe | undefined {
  const { frames, event } = snapshot;
  if (exception.state === 'thrown') return undefined;
  if (hasRunOff(snapshot)) return { anchor: anchors.floor, verdict: 'lost' };
  const start = frames.findIndex(({ id }) => id === exception.frame);
  for (const frame of frames.slice(0, start < 0 ? undefined : start + 1).toReversed()) {
    const handlers = handlersOf(frame);
    const match = handlers.find(({ state }) => state === 'matched');
    // After terminate, a handler that was found is never reached.
    if (match) return exception.state === 'fatal' ? undefined : { anchor: match.anchor, verdict: 'found' };
    if (frame.barrier?.state === 'hit') return { anchor: anchors.barrier(frame.id), verdict: 'blocked' };
    if (frame.search !== 'probing') continue;
    const rejected = handlers.findLast(({ state }) => state === 'rejected');
    const anchor = event.kind === 'barrier' ? anchors.barrier(frame.id) : (rejected?.anchor ?? anchors.frame(frame.id));
    return { anchor, verdict: 'looking' };
  }
  return undefined;
}

/** `newer` counts the exceptions that handlers further inside the same frame have caught. */
function anchorOf({ frames }: Snapshot, exception: ExceptionView, newer: number): string {
  const frame = frames.find(({ id }) => id === exception.frame);
  if (!frame) return exception.state === 'held' && frames[0] ? anchors.frame(frames[0].id) : anchors.floor;
  const landing = handlersOf(frame).filter(({ state }) => state === 'running')[newer];
  if (landing && (exception.state === 'caught' || exception.state === 'destroying')) return landing.anchor;
  return anchors.frame(frame.id);
}

/** The language counts an exception as caught inside `unexpected`, but no handler has taken it. */
function standingOf(
  { frames, exceptions, handlers }: Snapshot,
  exception: ExceptionView,
  probe: Probe | undefined,
): Standing {
  const frame = frames.find(({ id }) => id === exception.frame);
  if (exception.state === 'caught' && frame?.barrier) {
    const wasStopped = frame.barrier.state === 'hit' || handlers.chain.some(({ link }) => link === 'unexpected');
    if (wasStopped && !handlersOf(frame).some(({ state }) => state === 'running')) return 'blocked';
  }
  const newer = exceptions.slice(exceptions.indexOf(exception) + 1);
  if (exception.state === 'unwinding' && newer.some(({ state }) => state === 'fatal')) return 'stranded';
  if (exception.state !== 'searching') return exception.state;
  return probe?.verdict === 'lost' ? 'uncaught' : probe?.verdict === 'blocked' ? 'blocked' : 'searching';
}

export function routesOf(snapshot: Snapshot): Route[] {
  const { exceptions } = snapshot;
  const leader = exceptions.findLast(({ state }) => ['thrown', 'searching', 'unwinding', 'fatal'].includes(state));
  return exceptions.map((exception, index) => {
    const newer = exceptions
      .slice(index + 1)
      .filter(({ state, frame }) => state === 'caught' && frame === exception.frame);
    const probe = exception === leader ? probeOf(snapshot, exception) : undefined;
    const standing = standingOf(snapshot, exception, probe);
    const anchor = anchorOf(snapshot, exception, newer.length);
    return { exception, standing, anchor, probe };
  });
}

/** Moves boxes apart, each as near its wanted top as it can be, between 0 and `room`. Returns their tops. */
export function spread(boxes: { top: number; height: number }[], room: number, gap: number): number[] {
  // Of two that want the same place, the newer goes above, as frames do.
  const order = boxes.map((_, index) => index).sort((a, b) => boxes[b].top - boxes[a].top || a - b);
  const tops: number[] = [];
  let ceiling = room;
  for (const index of order) {
    tops[index] = Math.min(boxes[index].top, ceiling - boxes[index].height);
    ceiling = tops[index] - gap;
  }
  let floor = 0;
  for (const index of order.toReversed()) {
    tops[index] = Math.max(tops[index], floor);
    floor = tops[index] + boxes[index].height + gap;
  }
  return tops;
}
