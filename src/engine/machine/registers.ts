// The registers of all frames. A checkpoint copies only the chunks that may have changed since the one before it,
// so that deep recursion is not saved again and again.
import { alignUp } from '../semantics/model/layout';

/** What `lowWords` counts up to. */
export const WORD = 2 ** 32;
const CHUNK = 512;
export const REGISTER_CHUNK_BYTES = CHUNK * (Float64Array.BYTES_PER_ELEMENT + Int32Array.BYTES_PER_ELEMENT);

export type SavedRegisters = readonly { values: Float64Array; lowWords: Int32Array }[];

export class Registers {
  /** A 64-bit integer beyond 2^53 is its nearest double here, together with its low 32 bits in `lowWords`. */
  values = new Float64Array(CHUNK);
  lowWords = new Int32Array(CHUNK);
  /** None from here up has been written since the last checkpoint. */
  reserved = CHUNK;
  /** The chunks that the last checkpoint had to copy again. */
  replacedChunks = 0;
  private saved: SavedRegisters = [];

  reserve(count: number): void {
    this.reserved = Math.max(this.reserved, alignUp(count, CHUNK));
    if (this.reserved <= this.values.length) return;
    const { values, lowWords } = this;
    (this.values = new Float64Array(2 * this.reserved)).set(values);
    (this.lowWords = new Int32Array(2 * this.reserved)).set(lowWords);
  }

  /** Those below `firstChanged` are as they were at the last checkpoint. No live frame has any from `top` up. */
  save(firstChanged: number, top: number): SavedRegisters {
    const chunks = [...this.saved];
    const first = Math.min(chunks.length, Math.floor(firstChanged / CHUNK));
    this.replacedChunks = Math.min(chunks.length, this.reserved / CHUNK) - first;
    for (let start = first * CHUNK; start < this.reserved; start += CHUNK) {
      const end = start + CHUNK;
      chunks[start / CHUNK] = { values: this.values.slice(start, end), lowWords: this.lowWords.slice(start, end) };
    }
    this.reserved = Math.min(this.reserved, alignUp(top, CHUNK));
    return (this.saved = chunks);
  }

  /** Those below `firstChanged` are as they were at the last checkpoint that was saved or restored. */
  restore(chunks: SavedRegisters, firstChanged: number): void {
    // What an earlier frame left in a register can keep a block from counting as lost, so all must be as they were.
    const [end, written] = [chunks.length * CHUNK, Math.max(this.reserved, this.saved.length * CHUNK)];
    this.values.fill(0, end, written);
    this.lowWords.fill(0, end, written);
    chunks.forEach(({ values, lowWords }, index) => {
      if (chunks[index] === this.saved[index] && (index + 1) * CHUNK <= firstChanged) return;
      this.values.set(values, index * CHUNK);
      this.lowWords.set(lowWords, index * CHUNK);
    });
    this.saved = chunks;
    this.reserved = end;
  }
}
