// The heap as an immutable value: first fit in one address range. A freed block waits a while before its room is used
// again, so that a stale pointer to it is caught, but never at the cost of failing a request.
import { alignUp } from '../semantics/model/layout';
import type { Type } from '../semantics/model/types';
import { findItem, type List, prepend } from './list';
import { firstFit, largestGap, type Range, rangeBefore, type Ranges, withoutRange, withRange } from './ranges';

/** `either` is from malloc inside a user's operator new. */
export type Family = 'malloc' | 'operator-new' | 'either';

/** `start` and `end` are offsets in the heap, and include the header and the padding. */
export interface Block extends Range {
  readonly address: number;
  readonly size: number;
  readonly attempt: number;
  readonly family: Family;
  readonly line: number;
  readonly step: number;
  /** The library asked for it, and not the user's own code. */
  readonly isLibrarys: boolean;
  /** What a new-expression put there, after `cookie` bytes. */
  readonly contents: { type: Type; cookie: number; isArray: boolean } | undefined;
  readonly freedLine: number | undefined;
}

export interface Heap {
  readonly base: number;
  /** The most that can be in use, and the addresses to put it in. With no more of those, gaps can fail a request. */
  readonly capacity: number;
  readonly span: number;
  /** The header's size, and what every block is rounded up to. */
  readonly granule: number;
  readonly blocks: Ranges<Block>;
  /** Of live blocks. */
  readonly used: number;
  readonly count: number;
  /** Two generations of freed blocks. The older is let go when the newer is full. */
  readonly newlyFreed: List<Block>;
  readonly earlierFreed: List<Block>;
  readonly newlyFreedWeight: number;
}

/** Real allocators keep small blocks together, away from those that they map one by one. */
const SMALL_BLOCK = 128 * 1024;
const SMALL_BLOCKS_SHARE = 1 / 256;
const GENERATION_BLOCKS = 256;
const GENERATION_BYTES = 4_000_000;

export function emptyHeap(base: number, capacity: number, granule: number, span = capacity): Heap {
  return {
    base,
    capacity,
    span,
    granule,
    blocks: undefined,
    used: 0,
    count: 0,
    newlyFreed: undefined,
    earlierFreed: undefined,
    newlyFreedWeight: 0,
  };
}

/** What a block takes from the heap. */
export function roomFor({ granule }: Heap, size: number, alignment: number): number {
  return Math.max(granule, alignment) + alignUp(Math.max(size, 1), granule);
}

export type BlockOrigin = Pick<Block, 'attempt' | 'family' | 'line' | 'step' | 'isLibrarys'>;

export function allocate(
  heap: Heap,
  size: number,
  alignment: number,
  origin: BlockOrigin,
): { heap: Heap; block: Block } | undefined {
  const { base, capacity, span, granule } = heap;
  const room = roomFor(heap, size, alignment);
  if (room > capacity - heap.used) return undefined;
  const smallRegion = alignUp(span * (1 - SMALL_BLOCKS_SHARE), granule);
  const isKeptApart = span === capacity && room < SMALL_BLOCK && span - smallRegion >= SMALL_BLOCK;
  let start =
    (isKeptApart ? firstFit(heap.blocks, 0, span, room, smallRegion) : undefined) ??
    firstFit(heap.blocks, 0, span, room);
  if (start === undefined) {
    heap = withoutWaitingBlocks(heap);
    start = firstFit(heap.blocks, 0, span, room);
    if (start === undefined) return undefined;
  }
  const address = alignUp(base + start + granule, Math.max(alignment, 1));
  const { attempt, family, line, step, isLibrarys } = origin;
  const block: Block = {
    start,
    end: start + room,
    address,
    size,
    attempt,
    family,
    line,
    step,
    isLibrarys,
    contents: undefined,
    freedLine: undefined,
  };
  return { heap: changed(heap, withRange(heap.blocks, block), room, 1), block };
}

export function release(heap: Heap, block: Block, freedLine: number): Heap {
  const freed = amended(block, block.contents, block.line, block.isLibrarys, freedLine);
  const room = block.end - block.start;
  // What waits is a small share of the heap, so it cannot push live blocks far apart.
  const allowance = Math.min(GENERATION_BYTES, heap.span / 1024);
  const waits = room <= allowance;
  let blocks = waits ? withRange(heap.blocks, freed) : withoutRange(heap.blocks, block.start);
  let { newlyFreed, earlierFreed } = heap;
  let newlyFreedWeight = heap.newlyFreedWeight + Math.max(waits ? room / allowance : 0, 1 / GENERATION_BLOCKS);
  if (newlyFreedWeight > 1) {
    blocks = withoutFreed(blocks, earlierFreed);
    earlierFreed = newlyFreed;
    newlyFreed = undefined;
    newlyFreedWeight -= heap.newlyFreedWeight;
  }
  return {
    ...changed(heap, blocks, -room, -1),
    newlyFreed: prepend(freed, newlyFreed),
    earlierFreed,
    newlyFreedWeight,
  };
}

/** Records what a new-expression has put in a block. */
export function withContents(
  heap: Heap,
  block: Block,
  contents: Block['contents'],
  line: number,
  isLibrarys: boolean,
): Heap {
  return changed(heap, withRange(heap.blocks, amended(block, contents, line, isLibrarys, undefined)), 0, 0);
}

/** Spelled out, because a spread is several times slower. */
function amended(
  block: Block,
  contents: Block['contents'],
  line: number,
  isLibrarys: boolean,
  freedLine: number | undefined,
): Block {
  const { start, end, address, size, attempt, family, step } = block;
  return { start, end, address, size, attempt, family, line, step, isLibrarys, contents, freedLine };
}

/** The same heap with all freed room ready for use. */
export function withoutWaitingBlocks(heap: Heap): Heap {
  return changed(heap, withoutFreed(withoutFreed(heap.blocks, heap.earlierFreed), heap.newlyFreed), 0, 0);
}

/** The largest request that would succeed. */
export function largestRequest(heap: Heap): number {
  const gap =
    heap.span > heap.capacity ? heap.capacity - heap.used : largestGap(withoutWaitingBlocks(heap).blocks, 0, heap.span);
  return Math.max(0, gap - (gap % heap.granule) - heap.granule);
}

/** The live block that the address is in, or just past. */
export function liveBlockAt(heap: Heap, address: number): Block | undefined {
  const block = rangeBefore(heap.blocks, address - heap.base - 1);
  return block && block.freedLine === undefined && covers(block, address) ? block : undefined;
}

export function freedBlockAt(heap: Heap, address: number): Block | undefined {
  const test = (block: Block): boolean => covers(block, address);
  return findItem(heap.newlyFreed, test) ?? findItem(heap.earlierFreed, test);
}

const covers = (block: Block, address: number): boolean =>
  address >= block.address && address <= block.address + block.size;

function changed(heap: Heap, blocks: Ranges<Block>, used: number, count: number): Heap {
  const { base, capacity, span, granule, newlyFreed, earlierFreed, newlyFreedWeight } = heap;
  return {
    base,
    capacity,
    span,
    granule,
    blocks,
    used: heap.used + used,
    count: heap.count + count,
    newlyFreed,
    earlierFreed,
    newlyFreedWeight,
  };
}

function withoutFreed(blocks: Ranges<Block>, freed: List<Block>): Ranges<Block> {
  for (; freed; freed = freed.rest) {
    if (rangeBefore(blocks, freed.item.start) === freed.item) blocks = withoutRange(blocks, freed.item.start);
  }
  return blocks;
}
