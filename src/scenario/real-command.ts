// How to build and run the same program with the real compiler.
import { commandLine } from '../engine/profiles';
import { dialectFor, type Scenario } from './schema';

export interface RealCommand {
  build: string;
  run: string;
  /** The settings that these commands cannot reproduce exactly. */
  caveats: string[];
}

export function realCommand(scenario: Scenario): RealCommand {
  const { heap, stdin, failAlloc } = scenario;
  const dialect = dialectFor(scenario);
  const isUnix = dialect.profile.layout.abi === 'itanium';
  const start = `${isUnix ? './main' : 'main.exe'}${stdin ? ' < input.txt' : ''}`;
  const limitsHeap = heap !== undefined && isUnix;
  // ulimit counts the whole address space, of which the program and its libraries take about this many KiB.
  const run = limitsHeap ? `(ulimit -v ${Math.ceil(heap / 1024) + 8192}; ${start})` : start;
  const caveats = [
    stdin && "Save the program's input as input.txt.",
    limitsHeap && 'ulimit limits the whole process, so the real heap is only roughly this size.',
    heap !== undefined && !limitsHeap && 'These commands do not limit the heap.',
    failAlloc !== undefined && `A real run will not fail allocation ${failAlloc} on demand.`,
  ];
  return { build: commandLine(dialect), run, caveats: caveats.flatMap((caveat) => caveat || []) };
}
