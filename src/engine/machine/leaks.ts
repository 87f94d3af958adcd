// Finds the heap blocks that nothing points to. Any aligned word that points into a block keeps it, as in a
// conservative collector, so a block is never reported wrongly.
import { INSTRUCTION_WORDS } from '../codegen/opcodes';
import { typeName } from '../semantics/model/type-names';
import { activationsOf } from './activations';
import { frameAddress } from './calls';
import { report } from './endings';
import { bytesText } from './faults';
import { type Block, liveBlockAt } from './heap';
import { findItem } from './list';
import type { Machine } from './machine';
import { PAGE_SIZE, READABLE, UNIFORM } from './pages';

/** Calls `visit` with each initialised word of the range that could be a pointer. */
export function scanPointers(
  { memory, profile }: Machine,
  address: number,
  size: number,
  visit: (pointer: number) => void,
): void {
  const { pointerSize } = profile.layout;
  memory.forEachRun(address, size, ({ epoch, view, bytes }, offset, length) => {
    if (epoch === UNIFORM) return;
    for (let at = offset + (-offset & (pointerSize - 1)); at + pointerSize <= offset + length; at += pointerSize) {
      if (!(bytes[PAGE_SIZE + at] & READABLE)) continue;
      visit(view.getUint32(at, true) + (pointerSize === 8 ? view.getUint32(at + 4, true) * 2 ** 32 : 0));
    }
  });
}

/** Oldest first. */
export function lostBlocks(machine: Machine): Block[] {
  const { state, image, registers } = machine;
  if (state.heap.count === 0) return [];
  const reached = new Set<Block>();
  const pending: Block[] = [];
  const reach = (pointer: number): void => {
    const block = pointer > state.heap.base ? liveBlockAt(state.heap, pointer) : undefined;
    if (!block || reached.has(block)) return;
    reached.add(block);
    pending.push(block);
  };

  scanPointers(machine, image.space.statics.start, image.staticsEnd - image.space.statics.start, reach);
  for (const { address, size } of state.scratch.blocks.liveBlocks()) scanPointers(machine, address, size, reach);
  for (const { frame, at, cleanups } of activationsOf(machine)) {
    const { code, base } = frame;
    // The registers of the runtime's outermost frames hold only what main left behind.
    const count = frame.depth === 0 ? 0 : (code.registersInUse[at / INSTRUCTION_WORDS] ?? 0);
    for (let register = base; register < base + count; register++) reach(registers.values[register]);
    for (let cleanup = cleanups; cleanup; cleanup = cleanup.below)
      if (cleanup.task.kind === 'call') cleanup.task.values.forEach(reach);
    if (code.memorySize > 0) scanPointers(machine, frameAddress(machine, frame), code.memorySize, reach);
  }
  for (let block = pending.pop(); block; block = pending.pop()) scanPointers(machine, block.address, block.size, reach);
  return state.heap.blocks
    .liveBlocks()
    .filter((block) => !reached.has(block))
    .sort((a, b) => a.attempt - b.attempt);
}

/** One finding for each line that allocated lost blocks. */
export function reportLeaks(machine: Machine): void {
  const { state } = machine;
  const lost = lostBlocks(machine);
  state.leaks = new Set(lost);
  const byLine = new Map<number, Block[]>();
  for (const block of lost) {
    const others = byLine.get(block.line);
    if (others) others.push(block);
    else byLine.set(block.line, [block]);
  }
  for (const [line, blocks] of byLine) {
    const [{ contents, step }] = blocks;
    const bytes = bytesText(blocks.reduce((sum, { size }) => sum + size, 0));
    const what = contents
      ? `The ${typeName(contents.type)} allocated here (${bytes})`
      : `A block of ${bytes} allocated here`;
    const message =
      blocks.length === 1
        ? `${what} is never freed, and nothing points to it any more.`
        : `${blocks.length} blocks allocated here (${bytes} in all) are never freed, and nothing points to them any more.`;
    const skipper = findItem(state.catches, ({ triedAt, thrownAt }) => triedAt <= step && step < thrownAt);
    report(
      machine,
      'leak',
      message,
      skipper ? [{ line: skipper.line, message: 'its release was skipped by this throw' }] : [],
      line,
    );
  }
}
