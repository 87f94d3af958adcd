// Runs a program and keeps checkpoints, as closely spaced as their memory allows.
import { type Checkpoint, Machine } from '../machine/machine';
import { REGISTER_CHUNK_BYTES } from '../machine/registers';
import { run } from '../machine/run';

/** In units of work: a few milliseconds of replay. */
const FIRST_INTERVAL = 40_000;
const MOST_BYTES = 80_000_000;
const MOST_CHECKPOINTS = 1000;

/** What a checkpoint keeps alive for each thing that changes after it. */
const BLOCK_NODE_BYTES = 400;
const STATIC_BYTES = 40;

export function runWithCheckpoints(machine: Machine): Checkpoint[] {
  let kept: { checkpoint: Checkpoint; bytes: number }[] = [];
  let interval = FIRST_INTERVAL;
  let total = 0;
  while (!machine.state.ending) {
    const { memory, registers, state } = machine;
    const blockNodes = state.heap.blocks.replacedNodes + state.scratch.blocks.replacedNodes;
    const changed = memory.replacedBytes + blockNodes * BLOCK_NODE_BYTES + state.statics.size * STATIC_BYTES;
    const checkpoint = machine.save();
    const bytes = changed + registers.replacedChunks * REGISTER_CHUNK_BYTES;
    kept.push({ checkpoint, bytes });
    total += bytes;
    if (kept.length > 2 && (total > MOST_BYTES || kept.length > MOST_CHECKPOINTS)) {
      kept = kept.filter((_, index) => index % 2 === 0);
      total = kept.reduce((sum, each) => sum + each.bytes, 0);
      interval *= 2;
    }
    run(machine, machine.work + interval);
  }
  return kept.map(({ checkpoint }) => checkpoint);
}
