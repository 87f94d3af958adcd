// Raw allocation, beneath malloc and operator new.
import { copyBytes, markBytes } from './access';
import { findFrame } from './activations';
import { report, stop } from './endings';
import { bytesText } from './faults';
import { allocate, type Block, type Family, freedBlockAt, largestRequest, liveBlockAt, release, roomFor } from './heap';
import type { Machine } from './machine';
import { Shadow } from './pages';
import { allocatorFrame, noteFailure, noteSuccess, retriedRequest } from './requests';
import { describeAddress } from './whereabouts';

/** What the bookkeeping counts as. A freed block is dealt with twice: when it starts to wait, and when it stops. */
const ALLOCATION_WORK = 12;
const RELEASE_WORK = 20;

export const blockId = ({ attempt }: Block): string => `block-${attempt}`;

/** Whether the user's code reached the allocator through some other library function. */
const comesFromLibrary = ({ frame }: Machine): boolean => !(frame.libraryEntry ?? frame).code.isRawAllocator;

export function attemptAllocation(machine: Machine, size: number, alignment: number, asked: Family): Block | undefined {
  const { state, settings } = machine;
  const { heap } = state;
  const attempt = ++state.attempts;
  const allocator = allocatorFrame(machine);
  const retry = retriedRequest(machine, allocator)?.failures ?? 0;
  const family = asked === 'malloc' && allocator ? 'either' : asked;
  const origin = {
    attempt,
    family,
    line: machine.userLine(),
    step: machine.steps,
    isForLibrary: comesFromLibrary(machine),
  } as const;
  const block = attempt === settings.failAlloc ? undefined : allocate(heap, size, alignment, origin);
  machine.work += ALLOCATION_WORK;
  if (!block) {
    noteFailure(machine, allocator, size);
    const isExhausted = roomFor(heap, size, alignment) > heap.capacity - heap.used;
    const isInjected = attempt === settings.failAlloc;
    machine.emit(
      'allocation-failed',
      () => {
        const largestGap = largestRequest(heap);
        const reason = isInjected && size <= largestGap ? 'injected' : isExhausted ? 'exhausted' : 'fragmented';
        return { kind: 'allocation-failed', size, attempt, retry, reason, largestGap };
      },
      isInjected || isExhausted ? undefined : 'allocation.needsOneGap',
    );
    return undefined;
  }

  // The header, the padding and the next header may still be marked as an earlier block's.
  markBytes(machine, heap.base + block.start, block.address - heap.base - block.start, Shadow.unmapped);
  markBytes(
    machine,
    block.address + size,
    heap.base + block.end + heap.granule - block.address - size,
    Shadow.unmapped,
  );
  markBytes(machine, block.address, size, Shadow.uninitialized);
  if (retry > 0) noteSuccess(machine, block);
  machine.emit('allocate', () => ({ kind: 'allocate', block: blockId(block), size, attempt, retry }));
  return block;
}

export const allocatedHere = ({ line }: Block): { line: number; message: string } => ({
  line,
  message: 'allocated here',
});

export function freedTwice(machine: Machine, block: Block): never {
  const related = [allocatedHere(block), { line: block.freedLine ?? 0, message: 'first freed here' }];
  return stop(machine, 'double-free', `This block of ${bytesText(block.size)} has already been freed.`, related);
}

/** The live block that starts at the address. Anything else is a fault. */
export function blockToFree(machine: Machine, address: number): Block {
  const { heap } = machine.state;
  const block = liveBlockAt(heap, address);
  if (block?.address === address) return block;
  if (block) {
    const message = `This frees a pointer ${bytesText(address - block.address)} into a block, not the pointer that was allocated.`;
    return stop(machine, 'invalid-free', message, [allocatedHere(block)]);
  }
  const freed = freedBlockAt(heap, address);
  if (freed) return freedTwice(machine, freed);
  if (machine.memory.shadowAt(address) === Shadow.freed)
    return stop(machine, 'double-free', 'This block has already been freed.');
  const place = describeAddress(machine, address);
  return stop(
    machine,
    'invalid-free',
    `This frees ${place?.name ?? 'an address'}, which did not come from the heap.`,
    place?.related,
  );
}

function checkFamily(machine: Machine, block: Block, family: Family): void {
  if (block.family === family || block.family === 'either') return;
  // A replaced operator delete may hand the library's blocks to free, as real ones do.
  if (family === 'malloc' && findFrame(machine, ({ code }) => code.isDeallocator, 4)) return;
  const message =
    family === 'malloc'
      ? 'A block from new is given to free or realloc; it needs delete.'
      : 'A block from malloc is given to delete; it needs free.';
  report(machine, 'mismatched-delete', message, [allocatedHere(block)]);
}

export function releaseBlock(machine: Machine, address: number, family: Family): void {
  const block = blockToFree(machine, address);
  checkFamily(machine, block, family);
  release(machine.state.heap, block, machine.userLine());
  machine.work += RELEASE_WORK;
  markBytes(machine, address, block.size, Shadow.freed);
  machine.emit('free', () => {
    // The unwinder itself calls the deallocation function of a new-expression that threw.
    const caller = findFrame(machine, ({ note }) => note?.forbids !== undefined, 6);
    return { kind: 'free', block: blockId(block), size: block.size, afterThrow: caller?.code.isDeallocator === true };
  });
}

export function reallocate(machine: Machine, address: number, size: number): number {
  const old = blockToFree(machine, address);
  const block = attemptAllocation(machine, size, 1, 'malloc');
  if (!block) return 0;
  const kept = Math.min(size, old.size);
  copyBytes(machine, block.address, address, kept);
  releaseBlock(machine, address, 'malloc');
  return block.address;
}
