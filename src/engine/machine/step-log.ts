import { STEP_KINDS } from '../codegen/opcodes';
import type { EventKind } from '../trace/events';

/** The kinds that the `step` instruction makes come first, so that their codes agree. */
const KINDS = [
  ...STEP_KINDS,
  'start',
  'destroy',
  'throw',
  'search-frame',
  'search-handler',
  'barrier',
  'no-handler',
  'leave-frame',
  'catch',
  'handler-end',
  'set-handler',
  'call-handler',
  'handler-returned',
  'unexpected',
  'terminate',
  'abort',
  'exit',
  'allocate',
  'allocation-failed',
  'new-null',
  'placement',
  'free',
  'dialog',
  'finding',
  'end',
] as const;
const CODES = Object.fromEntries(KINDS.map((kind, code) => [kind, code])) as Record<(typeof KINDS)[number], number>;

const KIND_BITS = 6;
const CHUNK_STEPS = 1 << 14;
const MARKS_PER_KIND = 300;

interface Series {
  kept: number[];
  seen: number;
  spacing: number;
  last: number;
}

/** The kind, line and call depth of every step: enough to navigate without replaying. */
export class StepLog {
  /** The newest chunk, which ends at step `capacity`. A step is two words: `line << KIND_BITS | kind`, and the depth. */
  words = new Int32Array(2 * CHUNK_STEPS);
  capacity = CHUNK_STEPS;
  private readonly chunks = [this.words];
  private readonly marks = new Map<EventKind, Series>();

  write(step: number, kind: EventKind, line: number, depth: number): void {
    if (step >= this.capacity) {
      this.chunks.push((this.words = new Int32Array(2 * CHUNK_STEPS)));
      this.capacity += CHUNK_STEPS;
    }
    this.words[2 * (step % CHUNK_STEPS)] = (line << KIND_BITS) | CODES[kind];
    this.words[2 * (step % CHUNK_STEPS) + 1] = depth;
    if (CODES[kind] > CODES.return) this.mark(step, kind);
  }

  kindAt(step: number): EventKind {
    return KINDS[this.word(step, 0) & ((1 << KIND_BITS) - 1)];
  }

  /** A statement, a call or a return. */
  isPlain(step: number): boolean {
    return (this.word(step, 0) & ((1 << KIND_BITS) - 1)) <= CODES.return;
  }

  lineAt(step: number): number {
    return this.word(step, 0) >> KIND_BITS;
  }

  depthAt(step: number): number {
    return this.word(step, 1);
  }

  /** The steps that are not plain, in order, with the first and the last of each kind always among them. */
  markedSteps(): number[] {
    return [...this.marks.values()]
      .flatMap(({ kept, last }) => (kept.at(-1) === last ? kept : [...kept, last]))
      .sort((a, b) => a - b);
  }

  /** Each kind is thinned by itself, so one throw is not lost among a million allocations. */
  private mark(step: number, kind: EventKind): void {
    let series = this.marks.get(kind);
    if (!series) this.marks.set(kind, (series = { kept: [], seen: 0, spacing: 1, last: step }));
    series.last = step;
    if (series.seen++ % series.spacing !== 0 || series.kept.push(step) <= MARKS_PER_KIND) return;
    series.kept = series.kept.filter((_, index) => index % 2 === 0);
    series.spacing *= 2;
  }

  private word(step: number, which: 0 | 1): number {
    return this.chunks[Math.floor(step / CHUNK_STEPS)][2 * (step % CHUNK_STEPS) + which];
  }
}
