// A recording is the log of steps and some checkpoints. The machine is deterministic, so everything else about a step
// is found by running again from the checkpoint before it.
import type { Machine, Namer } from '../machine/machine';
import { run, SeenEnough } from '../machine/run';
import { StepLog } from '../machine/step-log';
import { runWithCheckpoints } from './checkpoints';
import type { TraceEvent } from './events';
import { Identities } from './identities';
import { findStep, markersOf } from './navigation';
import { resultOf } from './preparation';
import type { Recording } from './recording';
import type { Diagnostic, RunResult } from './result';
import { withPublicNames } from './shown-names';
import type { Snapshot } from './snapshot';
import { takeSnapshot } from './take-snapshot';

/** The log takes four bytes a step. */
const MOST_RECORDED_STEPS = 30_000_000;

export function record(machine: Machine, diagnostics: Diagnostic[]): Recording {
  const log = (machine.log = new StepLog());
  machine.settings.maxSteps = Math.min(machine.settings.maxSteps, MOST_RECORDED_STEPS);
  const checkpoints = runWithCheckpoints(machine);
  const result = resultOf(machine, diagnostics);
  const { steps } = result;
  machine.log = undefined;

  /** Collects what `look` makes of each wanted step from `from` up to but not including `to`. */
  function replay<Seen>(
    from: number,
    to: number,
    look: (event: TraceEvent) => Seen,
    isWanted: (step: number) => boolean = () => true,
  ): Seen[] {
    const seen: Seen[] = [];
    const [first, last] = [Math.max(0, from), Math.min(steps, to) - 1];
    if (first > last) return seen;
    machine.restore(checkpoints.findLast((checkpoint) => checkpoint.steps <= first) ?? checkpoints[0]);
    const see = (describe: (namer: Namer) => TraceEvent): void => {
      try {
        if (isWanted(machine.steps)) seen.push(look(withPublicNames(describe(new Identities(machine)))));
      } catch (failure) {
        // Otherwise it would pass for a failure of the run.
        throw new SeenEnough(failure);
      }
      if (machine.steps === last) throw new SeenEnough();
    };
    machine.observer = { from: first, see };
    try {
      run(machine);
    } catch (thrown) {
      if (!(thrown instanceof SeenEnough)) throw thrown;
      if (thrown.failure) throw thrown.failure;
    }
    return seen;
  }

  const clamp = (step: number): number => Math.max(0, Math.min(steps - 1, Math.floor(step) || 0));
  return {
    result,
    markers: markersOf(log),
    snapshotAt: (step) => replay(clamp(step), clamp(step) + 1, (event) => takeSnapshot(machine, event))[0],
    eventsBetween: (from, to) => replay(from, to, (event) => event),
    momentsBetween: (from, to, kinds) =>
      replay(
        from,
        to,
        (event) => ({ step: machine.steps, event }),
        (step) => kinds?.includes(log.kindAt(step)) ?? true,
      ),
    findStep: (from, direction, stride) => findStep(log, steps, Math.max(-1, Math.min(steps, from)), direction, stride),
  };
}

/** For a program that never started. */
export function emptyRecording(result: RunResult): Recording {
  const snapshot: Snapshot = {
    step: 0,
    event: { kind: 'start', line: 0 },
    frames: [],
    statics: [],
    exceptions: [],
    handlers: { installed: [], chain: [] },
    heap: { capacity: 0, used: 0, largestGap: 0, blocks: [], omittedBlocks: 0, occupied: [] },
    console: { chunks: [], omittedCharacters: 0, unflushed: '' },
    findings: [],
  };
  return {
    result,
    markers: [],
    snapshotAt: () => snapshot,
    eventsBetween: () => [],
    momentsBetween: () => [],
    findStep: () => 0,
  };
}
