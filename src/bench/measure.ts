import { execFileSync } from 'node:child_process';
import type { RunResult } from '../engine';

export interface Row {
  what: string;
  figure: string;
  /** Absent from a row that only informs. */
  target?: { text: string; holds: boolean };
}

export const atMost = (value: number, most: number, unit = ''): Row['target'] => ({
  text: `at most ${most}${unit}`,
  holds: value <= most,
});
export const atLeast = (value: number, least: number, unit = ''): Row['target'] => ({
  text: `at least ${least}${unit}`,
  holds: value >= least,
});

export function milliseconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
export const median = (values: number[]): number => percentile(values, 0.5);

/** The median time of each action. They take turns, so that a change of load weighs on all alike. */
export function sideBySide(rounds: number, ...actions: (() => unknown)[]): number[] {
  const times = Array.from({ length: rounds }, () => actions.map(milliseconds));
  return actions.map((_, index) => median(times.map((round) => round[index])));
}

let edits = 0;

/** The engine keeps its last compilation, so a source must differ from the last to cost what an edit costs. */
export const edited = (source: string): string => `${source}\n// edit ${++edits}\n`;

/** A program that fails is fast for the wrong reason. */
export function finished(result: RunResult): RunResult {
  if (result.outcome === 'exit') return result;
  throw new Error(`A benchmark ended as ${result.outcome}: ${result.ending?.cause ?? result.diagnostics[0]?.message}`);
}

/** What is still reachable, in the JavaScript heap and in buffers. */
export function liveMegabytes(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc');
  // Buffers are released after the collection that finds them.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** Runs one of `PROBES` in a new process with a 1 GB heap, and gives what it printed. */
export function inNewProcess(probe: string, argument: string): number[] {
  const flags = ['--expose-gc', '--max-old-space-size=1024'];
  const command = [...flags, process.argv[1], '--probe', probe, argument];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as number[];
}
