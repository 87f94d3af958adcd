// The heap: first fit in one address range. A freed block waits a while before its room is used again,
// so that a stale pointer to it is caught, but never at the cost of failing a request.
import { alignUp } from '../semantics/model/layout';
import type { Type } from '../semantics/model/types';
import { BlockTree } from './block-tree';
import { findItem, type List, prepend } from './list';
import type { ExceptionObject } from './state';

/** `either` is from malloc inside a user's operator new. */
export type Family = 'malloc' | 'operator-new' | 'either';

/** `start` and `end` are offsets in the heap, and include the header and the padding. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly address: number;
  readonly size: number;
  readonly attempt: number;
  readonly family: Family;
  readonly line: number;
  readonly step: number;
  /** The library asked for it, and not the user's own code. */
  readonly isForLibrary: boolean;
  /** What a new-expression put there, after `cookie` bytes. */
  readonly contents: { type: Type; cookie: number; isArray: boolean } | undefined;
  /** In scratch storage, once it has been thrown. Its serial number is then the block's `attempt`. */
  readonly exception: ExceptionObject | undefined;
  readonly freedLine: number | undefined;
}

export interface Heap {
  readonly base: number;
  /** The most that can be in use, and the addresses to put it in. With no more of those, gaps can fail a request. */
  readonly capacity: number;
  readonly span: number;
  /** The header's size, and what every block is rounded up to. */
  readonly granule: number;
  readonly blocks: BlockTree;
  /** Of live blocks. */
  used: number;
  count: number;
  /** Two generations of freed blocks. The older is let go when the newer is full. */
  newlyFreed: List<Block>;
  earlierFreed: List<Block>;
  newlyFreedWeight: number;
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
    blocks: new BlockTree(),
    used: 0,
    count: 0,
    newlyFreed: undefined,
    earlierFreed: undefined,
    newlyFreedWeight: 0,
  };
}

export const copyHeap = (heap: Heap): Heap => ({ ...heap, blocks: heap.blocks.copy() });

/** What a block takes from the heap. */
export function roomFor({ granule }: Heap, size: number, alignment: number): number {
  return Math.max(granule, alignment) + alignUp(Math.max(size, 1), granule);
}

export type BlockOrigin = Pick<Block, 'attempt' | 'family' | 'line' | 'step' | 'isForLibrary'>;

export function allocate(heap: Heap, size: number, alignment: number, origin: BlockOrigin): Block | undefined {
  const room = roomFor(heap, size, alignment);
  const start = findRoom(heap, room);
  if (start === undefined) return undefined;
  const { attempt, family, line, step, isForLibrary } = origin;
  const block: Block = {
    start,
    end: start + room,
    address: alignUp(heap.base + start + heap.granule, Math.max(alignment, 1)),
    size,
    attempt,
    family,
    line,
    step,
    isForLibrary,
    contents: undefined,
    exception: undefined,
    freedLine: undefined,
  };
  heap.blocks.put(block);
  heap.used += room;
  heap.count++;
  return block;
}

function findRoom(heap: Heap, room: number): number | undefined {
  const { blocks, capacity, span, granule } = heap;
  if (room > capacity - heap.used) return undefined;
  const smallRegion = alignUp(span * (1 - SMALL_BLOCKS_SHARE), granule);
  const isKeptApart = span === capacity && room < SMALL_BLOCK && span - smallRegion >= SMALL_BLOCK;
  const start = (isKeptApart ? blocks.firstFit(room, smallRegion, span) : undefined) ?? blocks.firstFit(room, 0, span);
  if (start !== undefined || blocks.largestGap(span) < room) return start;
  stopWaiting(heap, heap.earlierFreed);
  stopWaiting(heap, heap.newlyFreed);
  return blocks.firstFit(room, 0, span);
}

export function release(heap: Heap, block: Block, freedLine: number): void {
  const freed = amended(block, { freedLine });
  const room = block.end - block.start;
  // What waits is a small share of the heap, so it cannot push live blocks far apart.
  const allowance = Math.min(GENERATION_BYTES, heap.span / 1024);
  const waits = room <= allowance;
  if (waits) heap.blocks.put(freed);
  else heap.blocks.remove(block);
  const weight = Math.max(waits ? room / allowance : 0, 1 / GENERATION_BLOCKS);
  if (heap.newlyFreedWeight + weight > 1) {
    stopWaiting(heap, heap.earlierFreed);
    heap.earlierFreed = heap.newlyFreed;
    heap.newlyFreed = undefined;
    heap.newlyFreedWeight = 0;
  }
  heap.newlyFreed = prepend(freed, heap.newlyFreed);
  heap.newlyFreedWeight += weight;
  heap.used -= room;
  heap.count--;
}

function stopWaiting({ blocks }: Heap, freed: List<Block>): void {
  for (; freed; freed = freed.rest) if (blocks.before(freed.item.start) === freed.item) blocks.remove(freed.item);
}

type Amendment = Partial<Pick<Block, 'attempt' | 'line' | 'isForLibrary' | 'contents' | 'exception' | 'freedLine'>>;

export function amend(heap: Heap, block: Block, change: Amendment): void {
  heap.blocks.put(amended(block, change));
}

/** Spelled out, because a spread is several times slower. */
const amended = (block: Block, change: Amendment): Block => ({
  start: block.start,
  end: block.end,
  address: block.address,
  size: block.size,
  attempt: change.attempt ?? block.attempt,
  family: block.family,
  line: change.line ?? block.line,
  step: block.step,
  isForLibrary: change.isForLibrary ?? block.isForLibrary,
  contents: change.contents ?? block.contents,
  exception: change.exception ?? block.exception,
  freedLine: change.freedLine ?? block.freedLine,
});

/** The largest request that would succeed. */
export function largestRequest(heap: Heap): number {
  const gap = heap.span > heap.capacity ? heap.capacity - heap.used : heap.blocks.largestGap(heap.span);
  return Math.max(0, gap - (gap % heap.granule) - heap.granule);
}

/** The live block that the address is in, or just past. */
export function liveBlockAt(heap: Heap, address: number): Block | undefined {
  const block = heap.blocks.before(address - heap.base - 1);
  return block && block.freedLine === undefined && covers(block, address) ? block : undefined;
}

export function freedBlockAt(heap: Heap, address: number): Block | undefined {
  const test = (block: Block): boolean => covers(block, address);
  return findItem(heap.newlyFreed, test) ?? findItem(heap.earlierFreed, test);
}

const covers = (block: Block, address: number): boolean =>
  address >= block.address && address <= block.address + block.size;
