import { STEP_KINDS } from '../codegen/opcodes';
import type { EventKind } from '../trace/events';

/** The kinds that the `step` instruction makes come first, so that their codes agree. All must fit in `KIND_BITS`. */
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

/** A step is one word: its line, its kind, and its depth above a floor that moves with the stack. */
const KIND_BITS = 5;
const DEPTH_BITS = 6;
const DEPTHS = 1 << DEPTH_BITS;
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
  /** The step at which the newest chunk ends. */
  capacity = CHUNK_STEPS;
  private words = new Uint32Array(CHUNK_STEPS);
  private readonly chunks = [this.words];
  private floor = 0;
  private readonly floors = [{ step: 0, depth: 0 }];
  private readonly marks = new Map<EventKind, Series>();

  write(step: number, kind: EventKind, line: number, depth: number): void {
    if (step >= this.capacity) {
      this.chunks.push((this.words = new Uint32Array(CHUNK_STEPS)));
      this.capacity += CHUNK_STEPS;
    }
    this.append(step, CODES[kind], line, depth);
    if (CODES[kind] > CODES.return) this.mark(step, kind);
  }

  /** The quick way to write a plain step that is below `capacity`. */
  append(step: number, code: number, line: number, depth: number): void {
    if (depth < this.floor || depth >= this.floor + DEPTHS) {
      this.floor = depth - DEPTHS / 2;
      this.floors.push({ step, depth: this.floor });
    }
    this.words[step & (CHUNK_STEPS - 1)] = (((line << KIND_BITS) | code) << DEPTH_BITS) | (depth - this.floor);
  }

  kindAt(step: number): EventKind {
    return KINDS[this.codeAt(step)];
  }

  /** A statement, a call or a return. */
  isPlain(step: number): boolean {
    return this.codeAt(step) <= CODES.return;
  }

  lineAt(step: number): number {
    return this.wordAt(step) >>> (KIND_BITS + DEPTH_BITS);
  }

  depthAt(step: number): number {
    const { floors } = this;
    let low = 0;
    for (let high = floors.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (floors[middle].step <= step) low = middle;
      else high = middle - 1;
    }
    return floors[low].depth + (this.wordAt(step) & (DEPTHS - 1));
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

  private codeAt(step: number): number {
    return (this.wordAt(step) >>> DEPTH_BITS) & ((1 << KIND_BITS) - 1);
  }

  private wordAt(step: number): number {
    return this.chunks[Math.floor(step / CHUNK_STEPS)][step % CHUNK_STEPS];
  }
}
