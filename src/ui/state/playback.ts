import type { Stride } from '../../engine';
import { dwell, SPEEDS } from '../stage/timeline/pace';
import { reportEngineFailure } from './running';
import { isCompileErrorSecret } from './secrets';
import { getState, lastStepOf, setState, useStore } from './store';

let isFetching = false;
let playTimer: ReturnType<typeof setTimeout> | undefined;

/** One snapshot is asked for at a time, so a fast scrub skips steps and never builds a queue. */
async function fetchSnapshots(): Promise<void> {
  if (isFetching) return;
  isFetching = true;
  try {
    for (;;) {
      const { run, step, snapshot: shown } = getState();
      if (!run || !shown || shown.step === step) break;
      const snapshot = await run.recording.snapshotAt(step);
      if (getState().run === run) setState({ snapshot });
    }
    scheduleNextStep();
  } catch (error) {
    reportEngineFailure(error);
  } finally {
    isFetching = false;
  }
}

function moveTo(wanted: number): void {
  const { run, step: from, scenario, isOutputHidden } = getState();
  const step = Math.max(0, Math.min(wanted, lastStepOf(run)));
  // The question makes room while the run is watched, and comes back with its answer.
  const reveals = step === lastStepOf(run) && scenario.question !== undefined && !isOutputHidden;
  if (reveals) setState({ step, isRevealed: true, isGuideOpen: true });
  else if (step !== from) setState({ step, isGuideOpen: false });
  void fetchSnapshots();
}

export function seek(step: number): void {
  setState({ isPlaying: false });
  moveTo(step);
}

export function reveal(): void {
  setState({ isOutputHidden: false, isRevealed: true });
  seek(Infinity);
}

/** One step more at the end shows hidden output, so that a clicker is all a lecturer needs. */
export function stepBy(direction: 1 | -1): void {
  const { run, step } = getState();
  if (run && direction > 0 && step === lastStepOf(run)) reveal();
  else seek(step + direction);
}

export function stride(direction: 1 | -1, kind: Stride['kind']): void {
  const { run, step, snapshot, breakpoints } = getState();
  if (!run || !snapshot) return;
  run.recording
    .findStep(step, direction, kind === 'breakpoint' ? { kind, lines: breakpoints } : { kind })
    .then((found) => getState().run === run && seek(found), reportEngineFailure);
}

export function seekNote(direction: 1 | -1): void {
  const { run, step } = getState();
  const notes = run?.notes ?? [];
  if (direction > 0) seek(notes.find((note) => note.step > step)?.step ?? Infinity);
  else seek(notes.findLast((note) => note.step < step)?.step ?? 0);
}

function play(): void {
  const { run, step, snapshot } = getState();
  if (snapshot) moveTo(step === lastStepOf(run) ? 0 : step + 1);
  else if (isCompileErrorSecret(getState())) reveal();
  else setState({ isPlaying: false });
}

export function togglePlaying(): void {
  const { isPlaying, status } = getState();
  setState({ isPlaying: !isPlaying });
  if (isPlaying) return;
  if (status !== 'running') return play();
  // Play was pressed before the run was ready.
  const stopWaiting = useStore.subscribe((state) => {
    if (state.isPlaying && state.status === 'running') return;
    stopWaiting();
    if (state.isPlaying) play();
  });
}

const READING_MS_PER_CHARACTER = 35;

function scheduleNextStep(): void {
  clearTimeout(playTimer);
  const { run, step, snapshot, isPlaying, speed, breakpoints } = getState();
  if (!isPlaying || !snapshot) return;
  const { event } = snapshot;
  const isAtBreakpoint = event.kind === 'statement' && breakpoints.includes(event.line);
  if (isAtBreakpoint || step === lastStepOf(run)) return setState({ isPlaying: false });
  const reading = (run?.notes.find((note) => note.step === step)?.text.length ?? 0) * READING_MS_PER_CHARACTER;
  playTimer = setTimeout(() => getState().isPlaying && moveTo(step + 1), dwell(event, speed) + reading / speed);
}

export const setSpeed = (speed: number): void => setState({ speed });

export function changeSpeed(direction: 1 | -1): void {
  const { speed } = getState();
  setSpeed(SPEEDS[SPEEDS.findIndex((each) => each === speed) + direction] ?? speed);
}

export function toggleBreakpoint(line: number): void {
  const { breakpoints } = getState();
  setState({
    breakpoints: breakpoints.includes(line) ? breakpoints.filter((each) => each !== line) : [...breakpoints, line],
  });
}

export const hoverLine = (hoveredLine: number | undefined): void => setState({ hoveredLine });
