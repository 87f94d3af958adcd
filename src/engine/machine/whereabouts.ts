// Says what lies at an address, for the text of a finding.
import { contains } from '../codegen/address-space';
import type { ObjectSite } from '../codegen/code';
import { isInLibrary } from '../syntax/diagnostic';
import type { Finding } from '../trace/result';
import { activationsOf } from './activations';
import type { Heap } from './heap';
import type { Machine } from './machine';

export interface Whereabouts {
  name: string;
  address: number;
  size: number;
  related: Finding['related'];
}

export function siteName({ name, role }: ObjectSite): string {
  if (name) return `the ${role === 'parameter' ? 'parameter' : 'local variable'} ${name}`;
  return role === 'parameter' ? 'a parameter' : 'a temporary';
}

function* heapCandidates(
  heap: Heap,
  address: number,
  reach: number,
  name: string,
  verb: string,
): Generator<Whereabouts> {
  for (const position of [address - reach, address, address + reach]) {
    const block = heap.blocks.before(position - heap.base);
    if (block && block.freedLine === undefined)
      yield {
        name,
        address: block.address,
        size: block.size,
        related: [{ line: block.line, message: `${verb} here` }],
      };
  }
}

function* candidates(machine: Machine, address: number, reach: number): Generator<Whereabouts> {
  const { image, state } = machine;
  const { space } = image;
  if (contains(space.heap, address)) yield* heapCandidates(state.heap, address, reach, 'a heap block', 'allocated');
  else if (contains(space.scratch, address)) yield* heapCandidates(state.scratch, address, reach, 'an object', 'made');
  else if (contains(space.constants, address)) {
    for (const item of image.constants.items)
      yield { name: 'a string literal', address: item.address, size: item.bytes.length, related: [] };
  } else if (contains(space.statics, address)) {
    for (const [{ name, type, at }, start] of image.statics) {
      if (isInLibrary(at) || !state.statics.has(start)) continue;
      yield {
        name: `the static variable ${name}`,
        address: start,
        size: image.sizeOf(type),
        related: [{ line: at.line, message: 'declared here' }],
      };
    }
  } else {
    for (const { cleanups } of activationsOf(machine)) {
      for (let cleanup = cleanups; cleanup; cleanup = cleanup.below) {
        const { task } = cleanup;
        if (task.kind !== 'object' || !task.site.ownsStorage) continue;
        const { site } = task;
        const name = site.isVisible ? siteName(site) : 'the arguments of a variadic call';
        yield {
          name,
          address: task.address,
          size: site.size,
          related: [{ line: site.line, message: site.name ? 'declared here' : 'made here' }],
        };
      }
    }
  }
}

/** The live object that holds the address, or else the nearest within `reach` bytes. An overrun is likelier than an underrun. */
export function describeAddress(machine: Machine, address: number, reach = 0): Whereabouts | undefined {
  let best: Whereabouts | undefined;
  let least = Infinity;
  for (const candidate of candidates(machine, address, reach)) {
    const distance = Math.max(2 * (candidate.address - address), address - candidate.address - candidate.size + 1, 0);
    if (distance === 0) return candidate;
    if (distance <= reach && distance < least) [best, least] = [candidate, distance];
  }
  return best;
}
