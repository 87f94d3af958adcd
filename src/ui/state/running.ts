// Runs the scenario in the worker. Only the latest request counts.
import type { RunRequest } from '../../engine';
import { requestOf } from '../../scenario/schema';
import { engine, isCancelled } from '../../worker/client';
import { dismiss, messageOf, notify } from './notices';
import { getState, lastStepOf, type Run, setState } from './store';

const TYPING_PAUSE_MS = 250;

/** The step to show once the run is recorded. */
export type Landing = number | 'end' | 'failed-allocation';

let latest = new AbortController();

export const abandonRun = (): void => latest.abort();

export function startRun(landing: Landing, pauseMs = 0): void {
  abandonRun();
  latest = new AbortController();
  const { signal } = latest;
  setState({ status: 'running', isPlaying: false });
  setTimeout(() => !signal.aborted && void show(landing, signal).catch(reportEngineFailure), pauseMs);
}

export const startRunAfterTyping = (): void => startRun('end', TYPING_PAUSE_MS);

export function reportEngineFailure(error: unknown): void {
  if (isCancelled(error)) return;
  setState({ status: 'failed', isPlaying: false });
  const action = { label: 'Run again', run: () => startRun(getState().step) };
  notify({ id: 'engine', isError: true, text: `${messageOf(error)} Your program is still here.`, action });
}

async function show(landing: Landing, signal: AbortSignal): Promise<void> {
  const request = requestOf(getState().scenario);
  setState({ request });
  const run = await record(request, signal);
  const step = stepFor(landing, run);
  const snapshot = run.recording.result.steps > 0 ? await run.recording.snapshotAt(step) : undefined;
  if (signal.aborted) return;
  dismiss('engine');
  setState({ status: 'ready', run, step, snapshot });
}

async function record(request: RunRequest, signal: AbortSignal): Promise<Run> {
  const { stepNotes } = getState().scenario;
  const recording = await engine.record(request, signal);
  const hasStarted = recording.result.steps > 0;
  return {
    recording,
    notes: hasStarted && stepNotes ? await recording.placeNotes(stepNotes) : [],
    pasteDamage: hasStarted ? undefined : await engine.findPasteDamage(request.source),
  };
}

function stepFor(landing: Landing, run: Run): number {
  if (typeof landing === 'number') return Math.min(landing, lastStepOf(run));
  // The last step is veiled while the output is hidden, and the class is to follow the run from its start.
  if (landing === 'end' && getState().isOutputHidden) return 0;
  const failure = run.recording.markers.find(({ kind }) => kind === 'allocation-failed');
  return landing === 'failed-allocation' && failure ? failure.step : lastStepOf(run);
}
