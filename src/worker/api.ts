// What the worker offers. Every call stands alone: a recording that is gone is made again from its request,
// which gives the same steps, so the page can replace the worker at any moment.
import {
  compareCompilers,
  findPasteDamage,
  librarySource,
  recordProgram,
  repairPaste,
  sweepAllocations,
  type Recording,
  type RunRequest,
  type RunResult,
  type Marker,
  type Snapshot,
  type Stride,
  type SweepRow,
} from '../engine';
import type { StepNote } from '../scenario/schema';
import { anchorAt, placeNotes, type NoteAnchor, type PlacedNote } from '../scenario/step-notes';
import { libraryExcerpt, type Excerpt } from './library-excerpt';

/** Compare plays two runs side by side. */
const KEPT_RECORDINGS = 2;

export interface RunHandle {
  id: number;
  request: RunRequest;
}

export interface ShownSnapshot extends Snapshot {
  /** The source of the library function that is running, when it is one that can be stepped through. */
  excerpt?: Excerpt;
}

/** Least recently used first. */
const recordings = new Map<number, Recording>();

function recordingOf({ id, request }: RunHandle): Recording {
  const kept = recordings.get(id);
  recordings.delete(id);
  if (recordings.size >= KEPT_RECORDINGS) recordings.delete([...recordings.keys()][0]);
  const recording = kept ?? recordProgram(request);
  recordings.set(id, recording);
  return recording;
}

export const api = {
  record(run: RunHandle): { result: RunResult; markers: Marker[] } {
    const { result, markers } = recordingOf(run);
    return { result, markers };
  },
  snapshotAt(run: RunHandle, step: number): ShownSnapshot {
    const snapshot = recordingOf(run).snapshotAt(step);
    const frame = snapshot.frames.at(-1);
    const header = frame?.isLibrary && !snapshot.ending ? librarySource(frame.file) : undefined;
    return frame && header ? { ...snapshot, excerpt: libraryExcerpt(header, frame.line) } : snapshot;
  },
  findStep: (run: RunHandle, from: number, direction: 1 | -1, stride: Stride): number =>
    recordingOf(run).findStep(from, direction, stride),
  placeNotes: (run: RunHandle, notes: StepNote[]): PlacedNote[] => placeNotes(notes, run.request, recordingOf(run)),
  anchorAt: (run: RunHandle, step: number): NoteAnchor | undefined => anchorAt(step, run.request, recordingOf(run)),

  /** Waits for the page to take each row, and stops when it answers false. */
  async sweep(request: RunRequest, take: (row: SweepRow, index: number) => boolean | Promise<boolean>): Promise<void> {
    let index = 0;
    for (const row of sweepAllocations(request)) if (!(await take(row, index++))) return;
  },
  compare: compareCompilers,
  findPasteDamage,
  repairPaste,
};

export type Api = typeof api;
