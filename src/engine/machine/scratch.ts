// Storage for exception objects and variable-length arrays. It is not part of the heap, and does not run out first.
import type { ActionOf } from '../codegen/actions';
import { markBytes } from './access';
import { overflowStack } from './calls';
import { pushCleanup } from './cleanups';
import { endAtLimit } from './endings';
import { allocate, liveBlockAt, release } from './heap';
import type { Machine } from './machine';
import { Shadow } from './pages';

/** What making a block counts as. Letting it go counts twice that, for the end of its throw. */
const SCRATCH_WORK = 20;

export function allocateScratch(machine: Machine, size: number, alignment: number): number {
  const { state } = machine;
  const origin = {
    attempt: 0,
    family: 'either',
    line: machine.userLine(),
    step: machine.steps,
    isForLibrary: false,
  } as const;
  const block = allocate(state.scratch, size, alignment, origin);
  if (!block) return endAtLimit(machine, 'The exception objects that are alive have used up the room for them.');
  machine.work += SCRATCH_WORK;
  markBytes(machine, block.address, size, Shadow.uninitialized);
  return block.address;
}

export function releaseScratch(machine: Machine, address: number, stackBytes: number): void {
  const { state } = machine;
  const block = liveBlockAt(state.scratch, address);
  if (!block) return;
  release(state.scratch, block, machine.userLine());
  machine.work += 2 * SCRATCH_WORK;
  state.stackLimit += stackBytes;
  markBytes(machine, address, block.size, Shadow.dead);
}

export function reserveArray(
  machine: Machine,
  { site, result, length, elementBytes }: ActionOf<'reserve-array'>,
): void {
  const size = machine.get(length) * elementBytes;
  if (!(size >= 0 && machine.frame.stackUsed + size <= machine.state.stackLimit))
    overflowStack(machine, machine.frame.code, size);
  const address = allocateScratch(machine, size, 1);
  machine.state.stackLimit -= size;
  machine.set(result, address);
  pushCleanup(machine, site.level, { kind: 'scratch', address, stackBytes: size });
}
