// Runs one program on several compilers. Two agree when they print the same and take the same error paths.
import { type CompilerId, type EntryPath, PROFILES } from '../profiles';
import type { Moment } from '../trace/recording';
import type { Diagnostic, RunRequest } from '../trace/result';
import { compileCause, runCause } from './causes';
import { type OutputDifference, outputDifference } from './output';
import type { Comparison, Parting, PartingSide } from './results';
import { both, type Pair, type Run, startRun } from './run';
import { deed, summarize } from './summary';

interface Difference {
  kind: Parting['kind'];
  places: Pair<Pick<PartingSide, 'step' | 'event' | 'line'>>;
  deeds: Pair<string>;
  rule?: EntryPath;
}

/** How far back from a difference its cause is sought, in steps. */
const WINDOW = 200;

const hasStarted = ({ recording }: Run): boolean => recording.result.steps > 0;
const firstError = ({ recording }: Run): Diagnostic | undefined =>
  recording.result.diagnostics.find(({ severity }) => severity === 'error');
const placeOf = ({ step, event }: Moment): Difference['places'][0] => ({ step, event, line: event.line });

function compileDifference(runs: Pair<Run>): Difference | undefined {
  const errors = both(runs, firstError);
  const [one, other] = both(runs, ({ recording }) => recording.result.outcome);
  if (!runs.some(hasStarted) && one === other && errors[0]?.line === errors[1]?.line) return undefined;
  const earliest = errors
    .filter((error) => error !== undefined)
    .sort((a, b) => a.line - b.line)
    .at(0);
  return {
    kind: 'compile',
    places: both(runs, (run, side) =>
      hasStarted(run) ? placeOf(run.recording.snapshotAt(0)) : { line: errors[side]?.line ?? 0 },
    ),
    deeds: both(runs, (run, side) => {
      const error = errors[side];
      if (hasStarted(run)) return 'runs the program';
      const verb = run.recording.result.outcome === 'compile-error' ? 'rejects' : 'cannot be shown for';
      return error ? `${verb} line ${error.line} (${error.message})` : `${verb} the program`;
    }),
    rule: earliest && compileCause(runs, `${runs[0].sourceLine(earliest.line)}\n${earliest.message}`),
  };
}

function windowsOf(runs: Pair<Run>, from: Pair<number>, to: Pair<number>): Pair<Moment[]> {
  return both(runs, ({ recording }, side) =>
    recording.momentsBetween(Math.max(Math.min(from[side], to[side]), to[side] - WINDOW), to[side] + 1),
  );
}

/** `index` is that of the first landmark that differs. */
function eventDifference(runs: Pair<Run>, index: number): Difference {
  const landmarks = both(runs, (run) => run.landmarks[Math.min(index, run.landmarks.length - 1)]);
  const from = both(runs, (run) => (index > 0 ? run.landmarks[index - 1].step : 0));
  const windows = windowsOf(
    runs,
    from,
    both(landmarks, ({ step }) => step),
  );
  const cause = runCause(runs, windows);
  const moments = both(landmarks, (landmark, side) => cause?.moments?.[side] ?? landmark);
  return {
    kind: 'event',
    places: both(moments, placeOf),
    deeds: both(moments, ({ event }) => deed(event)),
    rule: cause?.rule,
  };
}

function printedDifference(runs: Pair<Run>, { lines, steps, previousSteps }: OutputDifference): Difference {
  const windows = windowsOf(
    runs,
    previousSteps,
    both(steps, (step) => Math.max(step - 1, 0)),
  );
  return {
    kind: 'output',
    // The line is the one that printed, and the step the first that shows it.
    places: both(runs, ({ recording }, side) => ({
      ...placeOf(recording.snapshotAt(steps[side])),
      line: windows[side].at(-1)?.event.line ?? 0,
    })),
    deeds: both(lines, (line) => (line === undefined ? 'prints nothing more' : `prints "${line}"`)),
    rule: runCause(runs, windows)?.rule,
  };
}

function firstDifference(runs: Pair<Run>): Difference | undefined {
  if (!runs.every(hasStarted)) return compileDifference(runs);
  const [one, other] = both(runs, ({ landmarks }) => landmarks);
  const index = (one.length > other.length ? one : other).findIndex(
    (_, each) => one.at(each)?.key !== other.at(each)?.key,
  );
  const printed = outputDifference(runs);
  if (index < 0) return printed && printedDifference(runs, printed);
  const printsFirst = runs.every(
    ({ landmarks }, side) => printed && printed.steps[side] <= (landmarks.at(index)?.step ?? Infinity),
  );
  return printed && printsFirst ? printedDifference(runs, printed) : eventDifference(runs, index);
}

function partingOf(runs: Pair<Run>, groups: Pair<number>, { kind, places, deeds, rule }: Difference): Parting {
  const sides = both(places, (place, side): PartingSide => ({
    group: groups[side],
    compiler: runs[side].profile.id,
    ...place,
  }));
  return { kind, sides, rule, summary: summarize(runs, deeds, rule) };
}

export function compareCompilers(request: Omit<RunRequest, 'compiler'>, compilers: CompilerId[]): Comparison {
  const comparison: Comparison = { groups: [], partings: [] };
  // Only the first run of each group keeps its recording.
  const leaders: Run[] = [];
  for (const profile of [...new Set(compilers)].flatMap((id) => PROFILES.filter((each) => each.id === id))) {
    const run = startRun(request, profile);
    const partings: Parting[] = [];
    for (const [group, leader] of leaders.entries()) {
      const difference = firstDifference([leader, run]);
      if (!difference) break;
      partings.push(partingOf([leader, run], [group, leaders.length], difference));
    }
    if (partings.length < leaders.length) {
      comparison.groups[partings.length].runs.push(run.compared);
      continue;
    }
    leaders.push(run);
    comparison.groups.push({ runs: [run.compared] });
    comparison.partings.push(...partings);
  }
  comparison.partings.sort((a, b) => a.sides[0].group - b.sides[0].group);
  return comparison;
}
