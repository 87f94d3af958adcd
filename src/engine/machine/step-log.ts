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

/** The kind, line and call depth of every step: enough to navigate without replaying. */
export class StepLog {
  capacity = 4096;
  /** Two words a step: `line << KIND_BITS | kind`, then the depth. */
  words = new Int32Array(2 * this.capacity);

  write(step: number, kind: EventKind, line: number, depth: number): void {
    if (step >= this.capacity) {
      const { words } = this;
      this.capacity *= 2;
      (this.words = new Int32Array(2 * this.capacity)).set(words);
    }
    this.words[2 * step] = (line << KIND_BITS) | CODES[kind];
    this.words[2 * step + 1] = depth;
  }

  kindAt(step: number): EventKind {
    return KINDS[this.words[2 * step] & ((1 << KIND_BITS) - 1)];
  }

  /** A statement, a call or a return. */
  isPlain(step: number): boolean {
    return (this.words[2 * step] & ((1 << KIND_BITS) - 1)) <= CODES.return;
  }

  lineAt(step: number): number {
    return this.words[2 * step] >> KIND_BITS;
  }

  depthAt(step: number): number {
    return this.words[2 * step + 1];
  }
}
