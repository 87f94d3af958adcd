// The heap as the panel shows it. With thousands of blocks, the largest, the newest and the lost ones stand for the rest.
import { blockId } from '../machine/allocation';
import { type Block, type Heap, largestRequest } from '../machine/heap';
import { lostBlocks } from '../machine/leaks';
import { firstOf } from '../machine/list';
import type { Machine } from '../machine/machine';
import { PAGE_SIZE } from '../machine/pages';
import type { Request } from '../machine/state';
import type { TraceEvent } from './events';
import type { ObjectViews } from './object-views';
import { shownType } from './shown-names';
import type { BlockView, HeapView, ObjectView, RequestView } from './snapshot';

const SHOWN_OF_EACH = 24;
/** Ranges closer than this share of the heap are drawn as one. */
const RESOLUTION = 1 / 2000;
/** With more blocks, frames or memory to search, leaks are looked for only at the end. */
const LEAK_SEARCH = { blocks: 5000, depth: 5000, bytes: 2_000_000 };

/** Oldest first. */
function leakedBlocks(machine: Machine): ReadonlySet<Block> {
  const { state, memory, frame } = machine;
  if (state.leaks) return state.leaks;
  const { blocks, depth, bytes } = LEAK_SEARCH;
  if (state.heap.count > blocks || frame.depth > depth || memory.pageCount * PAGE_SIZE > bytes) return new Set();
  // The newest block's address may not have reached the program yet.
  return new Set(lostBlocks(machine).filter(({ step }) => step < machine.steps));
}

function chooseBlocks({ blocks, count }: Heap, leaked: ReadonlySet<Block>): Block[] {
  if (count <= 2 * SHOWN_OF_EACH) return blocks.liveBlocks();
  const [largest, newest] = [blocks.highest('size', SHOWN_OF_EACH), blocks.highest('attempt', SHOWN_OF_EACH)];
  return [...new Set([...largest, ...newest, ...firstOf(leaked, SHOWN_OF_EACH)])];
}

interface HeapMap {
  offsetOf: (block: Block) => number;
  ranges: { start: number; end: number }[];
}

/** Where gaps cannot fail a request, they are not drawn: each block starts where the one before it ends. */
function packedMap({ blocks, used }: Heap, freed: Block | undefined): HeapMap {
  const hole = freed ? freed.end - freed.start : 0;
  const offsetOf = ({ start }: Block): number => blocks.roomBefore(start) + (freed && freed.start < start ? hole : 0);
  const split = freed ? offsetOf(freed) : used;
  const ranges = [
    { start: 0, end: split },
    { start: split + hole, end: used + hole },
  ];
  return { offsetOf, ranges: ranges.filter(({ start, end }) => end > start) };
}

const trueMap = ({ blocks, capacity }: Heap): HeapMap => ({
  offsetOf: ({ start }) => start,
  ranges: blocks.clusters(capacity * RESOLUTION),
});

function merged(ranges: HeapMap['ranges'], resolution: number): HeapView['occupied'] {
  const occupied: HeapView['occupied'] = [];
  for (const { start, end } of ranges) {
    const last = occupied.at(-1);
    if (last && start - last.offset - last.size < resolution) last.size = end - last.offset;
    else occupied.push({ offset: start, size: end - start });
  }
  return occupied;
}

function requestView({ size, line, failures, phase, usedAtFirst, result }: Request, used: number): RequestView {
  const own = result?.kind === 'address' ? result.block.end - result.block.start : 0;
  const view: RequestView = { size, line, failures, phase, freed: Math.max(0, usedAtFirst - used + own) };
  if (result?.kind === 'address') view.result = { kind: 'address', block: blockId(result.block) };
  else if (result) view.result = result.kind === 'null' ? result : { kind: 'thrown', thrown: shownType(result.type) };
  return view;
}

function objectIn(
  objects: ObjectViews,
  { address, size, line, contents, isForLibrary }: Block,
): ObjectView | undefined {
  if (isForLibrary) return undefined;
  if (contents)
    return objects.ofObject(
      { address: address + contents.cookie, type: contents.type, name: '', role: 'heap', line, path: '' },
      'alive',
    );
  const parts = objects.placed(address, size, '');
  if (parts.length === 0) return undefined;
  return {
    id: `storage-${address}`,
    name: '',
    type: 'raw storage',
    role: 'heap',
    line,
    address,
    life: 'alive',
    hasDestructor: false,
    value: '',
    pointsTo: [],
    parts,
    omittedParts: 0,
  };
}

export function heapView(machine: Machine, objects: ObjectViews, event: TraceEvent): HeapView {
  const { heap, request } = machine.state;
  const leaked = leakedBlocks(machine);
  const live = chooseBlocks(heap, leaked);
  const freed = event.kind === 'free' ? heap.newlyFreed?.item : undefined;
  const { offsetOf, ranges } = heap.span > heap.capacity ? packedMap(heap, freed) : trueMap(heap);

  // The objects come first, because making their views is what finds the owners.
  const shown = (freed ? [...live, freed] : live)
    .toSorted((a, b) => a.start - b.start)
    .map((block) => ({ block, object: block.freedLine === undefined ? objectIn(objects, block) : undefined }));
  const blocks = shown.map(({ block, object }): BlockView => {
    const { address, size, line, attempt, contents, isForLibrary, family, freedLine } = block;
    return {
      id: blockId(block),
      offset: offsetOf(block),
      address,
      size,
      line,
      attempt,
      type: contents && !isForLibrary ? shownType(contents.type) : '',
      by: isForLibrary ? 'library' : contents?.isArray ? 'new[]' : contents || family !== 'malloc' ? 'new' : 'malloc',
      state: freedLine !== undefined ? 'freed' : leaked.has(block) ? 'leaked' : 'live',
      owners: objects.owners.get(block) ?? [],
      ...(object ? { object } : {}),
    };
  });
  return {
    capacity: heap.capacity,
    used: heap.used,
    largestGap: largestRequest(heap),
    blocks,
    omittedBlocks: heap.count - live.length,
    occupied: merged(ranges, heap.capacity * RESOLUTION),
    ...(request ? { request: requestView(request, heap.used) } : {}),
  };
}
