// The heap as the panel shows it. With thousands of blocks, the largest, the newest and the lost ones stand for the rest.
import { blockId } from '../machine/allocation';
import { type Block, type Heap, largestRequest } from '../machine/heap';
import { liveBlocks, lostBlocks } from '../machine/leaks';
import type { Machine } from '../machine/machine';
import type { Request } from '../machine/state';
import type { TraceEvent } from './events';
import type { ObjectViews } from './object-views';
import { shownType } from './shown-names';
import type { BlockView, HeapView, ObjectView, RequestView } from './snapshot';

const SHOWN_OF_EACH = 24;
/** Ranges closer than this share of the heap are drawn as one. */
const RESOLUTION = 1 / 2000;
/** With more blocks, or more memory to search, leaks are looked for only at the end. */
const LEAK_SEARCH_BLOCKS = 5000;
const LEAK_SEARCH_PAGES = 500;

function leakTest(machine: Machine): (block: Block) => boolean {
  const { state, memory } = machine;
  const { leaks } = state;
  if (leaks) return ({ address }) => leaks.has(address);
  if (state.heap.count > LEAK_SEARCH_BLOCKS || memory.pageCount > LEAK_SEARCH_PAGES) return () => false;
  const lost = new Set(lostBlocks(machine));
  // The newest block's address may not have reached the program yet.
  return (block) => lost.has(block) && block.step < machine.steps;
}

function best(blocks: Block[], score: (block: Block) => number): Block[] {
  let kept: Block[] = [];
  let floor = -Infinity;
  const trim = (): Block[] => kept.sort((a, b) => score(b) - score(a)).slice(0, SHOWN_OF_EACH);
  for (let index = blocks.length - 1; index >= 0; index--) {
    if (score(blocks[index]) <= floor || kept.push(blocks[index]) < 8 * SHOWN_OF_EACH) continue;
    kept = trim();
    floor = score(kept[kept.length - 1]);
  }
  return trim();
}

/** Where gaps cannot fail a request, they are not drawn: each block starts where the one before it ends. */
function mapOf(
  { capacity, span }: Heap,
  blocks: Block[],
  shown: Set<Block>,
): { offsets: Map<Block, number>; occupied: HeapView['occupied'] } {
  const offsets = new Map<Block, number>();
  const occupied: HeapView['occupied'] = [];
  let packed = 0;
  for (const block of blocks) {
    const size = block.end - block.start;
    const offset = span > capacity ? packed : block.start;
    packed += size;
    if (shown.has(block)) offsets.set(block, offset);
    if (block.freedLine !== undefined) continue;
    const last = occupied.at(-1);
    if (last && offset - last.offset - last.size < capacity * RESOLUTION) last.size = offset + size - last.offset;
    else occupied.push({ offset, size });
  }
  return { offsets, occupied };
}

function requestView({ size, line, failures, phase, usedAtFirst, result }: Request, used: number): RequestView {
  const own = result?.kind === 'address' ? result.block.end - result.block.start : 0;
  const view: RequestView = { size, line, failures, phase, freed: Math.max(0, usedAtFirst - used + own) };
  if (result?.kind === 'address') view.result = { kind: 'address', block: blockId(result.block) };
  else if (result) view.result = result.kind === 'null' ? result : { kind: 'thrown', thrown: shownType(result.type) };
  return view;
}

function objectIn(objects: ObjectViews, { address, size, line, contents, isLibrarys }: Block): ObjectView | undefined {
  if (isLibrarys) return undefined;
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
  const live = liveBlocks(heap);
  const isLeaked = leakTest(machine);
  const chosen = new Set(
    live.length <= 2 * SHOWN_OF_EACH
      ? live
      : [
          ...best(live, ({ size }) => size),
          ...best(live, ({ attempt }) => attempt),
          ...best(live.filter(isLeaked), ({ attempt }) => -attempt),
        ],
  );
  const omittedBlocks = live.length - chosen.size;
  const freed = event.kind === 'free' ? heap.newlyFreed?.item : undefined;
  if (freed) chosen.add(freed);
  const all = freed ? live.toSpliced(live.findLastIndex(({ start }) => start < freed.start) + 1, 0, freed) : live;
  const { offsets, occupied } = mapOf(heap, all, chosen);

  // The objects come first, because making their views is what finds the owners.
  const shown = [...chosen]
    .sort((a, b) => a.start - b.start)
    .map((block) => ({ block, object: block.freedLine === undefined ? objectIn(objects, block) : undefined }));
  const blocks = shown.map(({ block, object }): BlockView => {
    const { start, address, size, line, attempt, contents, isLibrarys, family, freedLine } = block;
    return {
      id: blockId(block),
      offset: offsets.get(block) ?? start,
      address,
      size,
      line,
      attempt,
      type: contents && !isLibrarys ? shownType(contents.type) : '',
      by: isLibrarys ? 'library' : contents?.isArray ? 'new[]' : contents || family !== 'malloc' ? 'new' : 'malloc',
      state: freedLine !== undefined ? 'freed' : isLeaked(block) ? 'leaked' : 'live',
      owners: objects.owners.get(block) ?? [],
      ...(object ? { object } : {}),
    };
  });
  return {
    capacity: heap.capacity,
    used: heap.used,
    largestGap: largestRequest(heap),
    blocks,
    omittedBlocks,
    occupied,
    ...(request ? { request: requestView(request, heap.used) } : {}),
  };
}
