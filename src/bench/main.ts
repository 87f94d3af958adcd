// `npm run bench`: prints each figure beside its target. docs/performance.md gives the method.
import { Argument, Command, Option } from 'commander';
import { editingRows, probeColdStart } from './editing';
import { limitRows, probeLimit } from './limits';
import type { Row } from './measure';
import { probeMemory, probeScaling, scalingRows } from './scaling';

/** JSCPP and Playwright are loaded only when needed, so that they do not count in the memory of a probe. */
const GROUPS: Record<string, () => Row[] | Promise<Row[]>> = {
  editing: editingRows,
  interpreting: async () => (await import('./interpreting')).interpretingRows(),
  seeking: async () => (await import('./seeking')).seekingRows(),
  scaling: scalingRows,
  page: async () => (await import('./page')).pageRows(),
  limits: limitRows,
};

/** Measurements that need a process to themselves. */
const PROBES: Record<string, (argument: string) => number[]> = {
  'cold-start': probeColdStart,
  scaling: probeScaling,
  memory: probeMemory,
  limit: probeLimit,
};

function print({ what, figure, target }: Row): void {
  const verdict = target ? `${target.holds ? 'holds ' : 'MISSED'} ${target.text}` : '';
  console.log(`${what.padEnd(68)} ${figure.padEnd(32)} ${verdict}`.trimEnd());
}

const command = new Command('bench')
  .description('Measure Unwind against its targets.')
  .addArgument(new Argument('[groups...]', 'only these').choices(Object.keys(GROUPS)))
  .addOption(new Option('--probe <name-and-argument...>').hideHelp())
  .parse();
const { probe } = command.opts<{ probe?: string[] }>();

if (probe) {
  console.log(JSON.stringify(PROBES[probe[0]](probe[1])));
} else {
  for (const group of command.args.length > 0 ? command.args : Object.keys(GROUPS))
    (await GROUPS[group]()).forEach(print);
}
