// What the page holds back while the class is still to predict.
import type { Marker, RunResult } from '../../engine';
import type { ShownSnapshot } from '../../worker/client';
import type { State } from './store';

/** Nothing may tell of steps that have not been taken. */
export const isEndingSecret = ({ scenario, prediction, isRevealed, isOutputHidden }: State): boolean =>
  isOutputHidden || (scenario.question !== undefined && prediction === undefined && !isRevealed);

/** "It does not compile" may be the answer. After an edit the error may be a slip of the user's own, and is shown. */
export const isCompileErrorSecret = ({ run, openedSource, scenario, isRevealed, isOutputHidden }: State): boolean =>
  run?.recording.result.outcome === 'compile-error' &&
  run.recording.request.source === openedSource &&
  (isOutputHidden || (scenario.question !== undefined && !isRevealed));

/** Nothing of the run is drawn, and one step more reveals it. */
export const isVeiled = (state: State): boolean =>
  isCompileErrorSecret(state) || (state.isOutputHidden && state.snapshot?.ending !== undefined);

export const visibleResult = (state: State): RunResult | undefined =>
  isCompileErrorSecret(state) ? undefined : state.run?.recording.result;

export const visibleSnapshot = (state: State): ShownSnapshot | undefined =>
  isVeiled(state) ? undefined : state.snapshot;

/** The chain of handlers stops short of its last link, which says how the program ends. */
export function withoutLastLink(snapshot: ShownSnapshot): ShownSnapshot {
  const chain = snapshot.handlers.chain.filter(({ link }) => link !== 'abort' && link !== 'exit');
  return { ...snapshot, handlers: { ...snapshot.handlers, chain } };
}

export function visibleMarkers(state: State): Marker[] {
  const markers = state.run?.recording.markers ?? [];
  if (!isEndingSecret(state)) return markers;
  if (isVeiled(state)) return [];
  return markers.filter(({ step, kind }) => step <= state.step && !(state.isOutputHidden && kind === 'abort'));
}
