import type { CompilerId, EntryPath, Standard } from '../profiles/profile';
import type { TraceEvent } from '../trace/events';
import type { RunResult } from '../trace/result';

export interface ComparedRun {
  compiler: CompilerId;
  /** The one that was asked for, or the compiler's nearest. */
  std: Standard;
  result: RunResult;
}

/** Compilers on which the program does the same, apart from addresses, sizes and wording. The first stands for all. */
export interface ComparisonGroup {
  runs: ComparedRun[];
}

export interface PartingSide {
  /** An index into `groups`. */
  group: number;
  compiler: CompilerId;
  /** The step to show in this compiler's run. Absent, like `event`, when its program never started. */
  step?: number;
  event?: TraceEvent;
  /** In the user's file, or 0. */
  line: number;
}

/** The first place at which two groups differ. */
export interface Parting {
  /** `compile`: one of them did not start. `event`: they take different steps. `output`: the same steps print or return something else. */
  kind: 'compile' | 'event' | 'output';
  sides: [PartingSide, PartingSide];
  /** The entry that explains it, for `describeEntry`. Absent when none does. */
  rule?: EntryPath;
  /** One plain sentence, naming both compilers. */
  summary: string;
}

export interface Comparison {
  /** In the order in which their compilers were given. */
  groups: ComparisonGroup[];
  /** One for each pair of groups, the lower index first. */
  partings: Parting[];
}

/** `undefined` also covers a crash. `unfinished`: a limit, or something unsupported, stopped the run. */
export type SweepVerdict = 'handled' | 'leaked' | 'terminated' | 'undefined' | 'unfinished';

/** The run in which one allocation was made to fail. */
export interface SweepRow extends RunResult {
  failAlloc: number;
  /** The attempts of the undisturbed run, and so the number of rows. */
  total: number;
  /** Of the request that failed: the user's line, the bytes, and its step in this run. */
  line: number;
  size: number;
  step: number;
  verdict: SweepVerdict;
}
