import type { Comparison, Marker, RunRequest, RunResult, SweepRow } from '../../engine';
import type { CompilerId } from '../../engine/profiles';
import type { ShownSnapshot } from '../../worker/client';

export interface SideRecording {
  result: RunResult;
  markers: Marker[];
  snapshotAt(step: number): Promise<ShownSnapshot>;
}

/** What Compare and Sweep need from the worker. Aborting a signal stops that work. */
export interface AnalysisEngine {
  compare(request: RunRequest, compilers: CompilerId[], signal: AbortSignal): Promise<Comparison>;
  sweep(request: RunRequest, onRow: (row: SweepRow) => void, signal: AbortSignal): Promise<void>;
  record(request: RunRequest, signal: AbortSignal): Promise<SideRecording>;
}
