// Runs a program and keeps checkpoints, as closely spaced as their memory allows.
import type { Checkpoint, Machine } from '../machine/machine';
import { REGISTER_CHUNK_BYTES } from '../machine/registers';
import { run } from '../machine/run';

/** In units of work: a few milliseconds of replay. */
const FIRST_INTERVAL = 60_000;
const MOST_BYTES = 50_000_000;
const MOST_CHECKPOINTS = 1000;
/** Each changed page is copied and compared, which must not take much longer than the run that changed it. */
const WORK_PER_CHANGED_PAGE = 88;
/** After this many in all, a long run gives up quick seeks so that it ends sooner. */
const PAGES_AT_FULL_RATE = 260_000;
const SLOW_RATE = 8;

/** What a checkpoint keeps alive for each thing that changes after it. */
const BLOCK_NODE_BYTES = 400;
const STATIC_BYTES = 40;

export function runWithCheckpoints(machine: Machine): Checkpoint[] {
  let kept: { checkpoint: Checkpoint; bytes: number }[] = [];
  let interval = FIRST_INTERVAL;
  let total = 0;
  let allChangedPages = 0;
  while (!machine.state.ending) {
    const { registers, state } = machine;
    const blockNodes = state.heap.blocks.replacedNodes + state.scratch.blocks.replacedNodes;
    const changed = blockNodes * BLOCK_NODE_BYTES + state.statics.size * STATIC_BYTES;
    const checkpoint = machine.save();
    const { replacedBytes, changedPages } = checkpoint.memory;
    const bytes = changed + replacedBytes + registers.replacedChunks * REGISTER_CHUNK_BYTES;
    kept.push({ checkpoint, bytes });
    total += bytes;
    if (kept.length > 2 && (total > MOST_BYTES || kept.length > MOST_CHECKPOINTS)) {
      kept = kept.filter((_, index) => index % 2 === 0);
      total = kept.reduce((sum, each) => sum + each.bytes, 0);
      interval *= 2;
    }
    allChangedPages += changedPages;
    const pageWork = WORK_PER_CHANGED_PAGE * (allChangedPages > PAGES_AT_FULL_RATE ? SLOW_RATE : 1);
    run(machine, machine.work + Math.max(interval, changedPages * pageWork));
  }
  return kept.map(({ checkpoint }) => checkpoint);
}
