import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, type Block, emptyHeap, freedBlockAt, type Heap, largestRequest, liveBlockAt, release } from './heap';

const ORIGIN = { attempt: 1, family: 'malloc', line: 1, step: 0, isForLibrary: false } as const;
const BASE = 1 << 20;

function take(heap: Heap, ...sizes: number[]) {
  return { heap, blocks: sizes.map((size) => allocate(heap, size, 1, ORIGIN)!) };
}

test('a block costs one granule and its padding', () => {
  expect(take(emptyHeap(BASE, 1000, 16), 1, 16, 17).heap.used).toBe(32 + 32 + 48);
});

test('enough free memory in pieces fails a request, unless there are addresses to spare', () => {
  const outcomes = [1e9, 1e12].map((span) => {
    const { heap, blocks } = take(emptyHeap(BASE, 1e9, 8, span), 3e8, 3e8, 3e8);
    release(heap, blocks[0], 2);
    release(heap, blocks[2], 3);
    return allocate(heap, 5e8, 1, ORIGIN) !== undefined;
  });
  expect(outcomes).toEqual([false, true]);
});

test('a small block does not split the room that large ones need', () => {
  const { heap, blocks } = take(emptyHeap(BASE, 5e8, 8), 3e8, 16);
  release(heap, blocks[0], 2);
  expect(largestRequest(heap)).toBeGreaterThan(4.9e8);
});

test('a freed block waits, and says where it was freed', () => {
  const { heap, blocks } = take(emptyHeap(BASE, 1e6, 16), 8);
  release(heap, blocks[0], 7);
  const after = take(heap, 8);
  expect(after.blocks[0].address).not.toBe(blocks[0].address);
  expect(liveBlockAt(after.heap, blocks[0].address)).toBeUndefined();
  expect(freedBlockAt(after.heap, blocks[0].address)?.freedLine).toBe(7);
});

test('blocks never overlap, and a request fails only when no gap holds it', () => {
  const operation = fc.record({ frees: fc.boolean(), size: fc.oneof(fc.nat(40), fc.nat(30_000)), shift: fc.nat(7) });
  const capacity = 100_000;
  fc.assert(
    fc.property(fc.array(operation, { minLength: 50, maxLength: 400 }), (operations) => {
      const heap = emptyHeap(BASE, capacity, 16);
      const live: Block[] = [];
      for (const { frees, size, shift } of operations) {
        if (frees && live.length > 0) {
          release(heap, live.splice(size % live.length, 1)[0], 2);
          continue;
        }
        const block = allocate(heap, size, 1 << shift, ORIGIN);
        const edges = [0, ...live.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b), capacity];
        const widest = Math.max(...edges.map((edge, index) => (index % 2 ? edge - edges[index - 1] : 0)));
        expect(block !== undefined).toBe(Math.max(16, 1 << shift) + Math.ceil(Math.max(size, 1) / 16) * 16 <= widest);
        if (!block) continue;
        expect(live.some(({ start, end }) => start < block.end && block.start < end)).toBe(false);
        expect(block.address % (1 << shift)).toBe(0);
        expect(block.address + size).toBeLessThanOrEqual(BASE + block.end);
        live.push(block);
      }
      expect(live.map(({ address }) => liveBlockAt(heap, address))).toEqual(live);
      expect(heap.used).toBe(live.reduce((sum, { start, end }) => sum + end - start, 0));
    }),
    { seed: 1, numRuns: 40 },
  );
});
