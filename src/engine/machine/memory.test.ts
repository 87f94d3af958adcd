import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Memory } from './memory';
import { PAGE_SIZE, READABLE, Shadow } from './pages';

const CONSTANTS = {
  region: { start: 0x800000, end: 0x900000 },
  items: [{ address: 0x800010, bytes: Uint8Array.of(7, 8) }],
};

function newMemory(pageLimit = 1000) {
  return new Memory(CONSTANTS, pageLimit, () => {
    throw new Error('too much');
  });
}

test('filling a terabyte takes only the pages at its ends', () => {
  const memory = newMemory();
  memory.fill(2 ** 40 + 5, 1e12, 9, Shadow.initialized);
  expect(memory.pageCount).toBe(2);
  expect(memory.byteAt(2 ** 40 + 5e11)).toBe(9);
  expect(memory.firstWithout(2 ** 40 + 5, 2e12, READABLE)).toBe(2 ** 40 + 5 + 1e12);
});

test('only pages that are still written count against the limit', () => {
  const memory = newMemory(3);
  const touch = (...pages: number[]) =>
    pages.forEach((page) => memory.write(2 ** 30 + page * PAGE_SIZE, 1, Uint8Array.of(1)));
  touch(0, 1, 2);
  memory.fill(2 ** 30, 3 * PAGE_SIZE, 0, Shadow.freed);
  touch(3, 4, 5);
  expect(() => touch(6)).toThrow('too much');
});

test('a copy of a constant can be written to, and wild addresses are unmapped', () => {
  const memory = newMemory();
  memory.copy(2 ** 30, 0x800010, 2);
  expect([memory.shadowAt(0x800011), memory.byteAt(2 ** 30 + 1), memory.shadowAt(2 ** 30 + 1)]).toEqual([
    Shadow.constant,
    8,
    Shadow.initialized,
  ]);
  expect([-8, 2 ** 60, NaN].map((address) => memory.shadowAt(address))).toEqual([0, 0, 0]);
});

test('it agrees with a flat array, also after going back to a checkpoint', () => {
  const size = 6 * PAGE_SIZE;
  // The range lies across the border between two directories.
  const start = 2 ** 30 - size / 2;
  const position = fc.oneof(
    fc.nat(size),
    fc.nat(6).map((page) => page * PAGE_SIZE),
  );
  const operation = fc.record({
    kind: fc.constantFrom('fill', 'copy', 'write', 'save', 'restore'),
    to: position,
    from: position,
    length: position,
    value: fc.nat(255),
  });
  fc.assert(
    fc.property(fc.array(operation, { minLength: 10, maxLength: 40 }), (operations) => {
      const memory = newMemory();
      memory.fill(start, size, 0, Shadow.uninitialized);
      let flat = new Uint16Array(size).fill(Shadow.uninitialized << 8);
      const saved = [{ checkpoint: memory.save(), flat: flat.slice() }];
      for (const { kind, to, from, length: wanted, value } of operations) {
        const length = Math.min(wanted, size - Math.max(to, from));
        if (kind === 'save') saved.push({ checkpoint: memory.save(), flat: flat.slice() });
        else if (kind === 'restore') {
          memory.restore(saved[value % saved.length].checkpoint);
          flat = saved[value % saved.length].flat.slice();
        } else if (kind === 'copy' && length > 0) {
          memory.copy(start + to, start + from, length);
          flat.copyWithin(to, from, from + length);
        } else if (kind !== 'copy') {
          if (kind === 'fill') memory.fill(start + to, length, value, Shadow.initialized);
          else memory.write(start + to, length, new Uint8Array(length).fill(value));
          flat.fill((Shadow.initialized << 8) | value, to, to + length);
        }
      }
      expect(
        flat.findIndex(
          (cell, index) => cell !== ((memory.shadowAt(start + index) << 8) | memory.byteAt(start + index)),
        ),
      ).toBe(-1);
      const unset = flat.findIndex((cell) => cell >> 8 === Shadow.uninitialized);
      expect(memory.firstWithout(start, size, READABLE)).toBe(unset < 0 ? undefined : start + unset);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('checkpoints of scattered writes are small, and each gives back its own bytes', () => {
  const memory = newMemory();
  const addressOf = (page: number, round: number) => 2 ** 30 + page * PAGE_SIZE + (round % 50);
  const saved = Array.from({ length: 150 }, (_, round) => {
    for (let page = 0; page < 200; page++) memory.write(addressOf(page, round), 1, Uint8Array.of(round));
    return memory.save();
  });
  expect(saved[149].changedPages).toBe(200);
  expect(saved[149].replacedBytes).toBeLessThan(10 * PAGE_SIZE);
  for (const round of [0, 149, 63, 64, 65, 100, 50]) {
    memory.restore(saved[round]);
    // What a replay writes must reach no checkpoint.
    memory.write(addressOf(7, round + 1), 1, Uint8Array.of(255));
    expect([memory.byteAt(addressOf(7, round)), memory.byteAt(addressOf(199, round + 1))]).toEqual([
      round,
      Math.max(0, round - 49),
    ]);
  }
  memory.restore(saved[51]);
  expect(memory.byteAt(addressOf(7, 51))).toBe(51);
});

test('a page gives back every version, however long its history and however much changes at once', () => {
  const memory = newMemory();
  const start = 2 ** 30;
  const flat = new Uint8Array(PAGE_SIZE);
  const saved = Array.from({ length: 300 }, (_, round) => {
    const length = round % 130 === 0 ? PAGE_SIZE : 40;
    const offset = (round * 24) % (PAGE_SIZE - length + 1);
    flat.fill(round, offset, offset + length);
    memory.write(start + offset, length, flat.subarray(offset));
    return { checkpoint: memory.save(), bytes: flat.slice() };
  });
  const wrong = saved.findIndex(({ checkpoint, bytes }) => {
    memory.restore(checkpoint);
    return bytes.some((byte, offset) => memory.byteAt(start + offset) !== byte);
  });
  expect(wrong).toBe(-1);
});

test('a copy of bytes that are all alike takes only the pages at its ends', () => {
  const memory = newMemory();
  memory.write(2 ** 30 + 5, 50 * PAGE_SIZE, new Uint8Array(50 * PAGE_SIZE).fill(9));
  const before = memory.pageCount;
  memory.copy(2 ** 31 + 100, 2 ** 30 + 5, 50 * PAGE_SIZE);
  expect(memory.pageCount - before).toBe(2);
  expect([99, 100, 20 * PAGE_SIZE].map((offset) => memory.byteAt(2 ** 31 + offset))).toEqual([0, 9, 9]);
});

test('a copy that cannot fit stops before it starts, and one over written pages needs no more', () => {
  const memory = newMemory(25);
  const size = 20 * PAGE_SIZE;
  memory.write(
    2 ** 30,
    size,
    Uint8Array.from({ length: size }, (_, index) => index % 251),
  );
  expect(() => memory.copy(2 ** 31, 2 ** 30, size)).toThrow('too much');
  expect(memory.pageCount).toBe(20);
  memory.copy(2 ** 30, 2 ** 30 + 7, size - 7);
  expect(memory.byteAt(2 ** 30)).toBe(7);
});
