// The engine as the page sees it: the same answers, as promises.
import { proxy } from 'comlink';
import type { Comparison, CompilerId, Marker, PasteDamage, RunRequest, RunResult, Stride, SweepRow } from '../engine';
import type { StepNote } from '../scenario/schema';
import type { NoteAnchor, PlacedNote } from '../scenario/step-notes';
import type { ShownSnapshot } from './api';
import { Supervisor } from './supervisor';

export type { ShownSnapshot } from './api';
export { isCancelled } from './supervisor';

export interface RemoteRecording {
  request: RunRequest;
  result: RunResult;
  markers: Marker[];
  snapshotAt(step: number): Promise<ShownSnapshot>;
  findStep(from: number, direction: 1 | -1, stride: Stride): Promise<number>;
  placeNotes(notes: StepNote[]): Promise<PlacedNote[]>;
  anchorAt(step: number): Promise<NoteAnchor | undefined>;
}

/** Aborting a signal stops the work, and its promise rejects with an error that `isCancelled` knows. */
class EngineClient {
  private readonly worker: Supervisor;
  private nextId = 0;

  constructor(role: string) {
    this.worker = new Supervisor(
      role,
      (name) => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name }),
    );
  }

  async record(request: RunRequest, signal?: AbortSignal): Promise<RemoteRecording> {
    const { worker } = this;
    const run = { id: this.nextId++, request };
    return {
      request,
      ...(await worker.call((api) => api.record(run), signal)),
      snapshotAt: (step) => worker.call((api) => api.snapshotAt(run, step)),
      findStep: (from, direction, stride) => worker.call((api) => api.findStep(run, from, direction, stride)),
      placeNotes: (notes) => worker.call((api) => api.placeNotes(run, notes)),
      anchorAt: (step) => worker.call((api) => api.anchorAt(run, step)),
    };
  }

  compare(request: RunRequest, compilers: CompilerId[], signal?: AbortSignal): Promise<Comparison> {
    return this.worker.call((api) => api.compare(request, compilers), signal);
  }

  sweep(request: RunRequest, onRow: (row: SweepRow) => void, signal?: AbortSignal): Promise<void> {
    let taken = 0;
    const take = (row: SweepRow, index: number): boolean => {
      if (signal?.aborted) return false;
      // A replaced worker starts again from the first row.
      if (index === taken) {
        taken++;
        onRow(row);
      }
      return true;
    };
    return this.worker.call((api) => api.sweep(request, proxy(take)), signal);
  }

  findPasteDamage(source: string): Promise<PasteDamage | undefined> {
    return this.worker.call((api) => api.findPasteDamage(source));
  }

  repairPaste(source: string): Promise<string> {
    return this.worker.call((api) => api.repairPaste(source));
  }
}

export const engine = new EngineClient('run');

/** Compare and Sweep have a worker of their own, so that they never hold up the main run. */
export const analysis = new EngineClient('analysis');
