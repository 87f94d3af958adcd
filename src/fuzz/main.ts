// `npm run fuzz`: judges a range of mutants. They run in a thread, so that a hang or a full heap is survived and reported.
import { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { parseCount } from '../tooling/options';
import { judge } from './judge';
import { mutantOf } from './mutant';

interface Seeds {
  from: number;
  /** Exclusive. */
  to: number;
}

interface Report {
  outcome: string;
  fault?: string;
}

/** Of processor time, so that a busy machine is not taken for a hang. */
const HANG_SECONDS = 5;
const REPORT_EVERY = 1000;

const cpuSeconds = (): number => process.cpuUsage().user / 1e6;

/** Reports on each seed in turn, and stops after the first that costs the thread its life. */
function judgeInThread(seeds: Seeds, report: (report: Report) => void): Promise<void> {
  const resourceLimits = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 192, stackSizeMb: 1 };
  const thread = new Worker(new URL(import.meta.url), { workerData: seeds, resourceLimits });
  let lastHeard = cpuSeconds();
  let death: string | undefined;
  const watch = setInterval(() => {
    if (cpuSeconds() - lastHeard < HANG_SECONDS) return;
    death = `no answer in ${HANG_SECONDS} s`;
    void thread.terminate();
  }, 500);
  thread.on('message', (message: Report) => {
    lastHeard = cpuSeconds();
    report(message);
  });
  thread.on('error', (error) => (death = String(error)));
  return new Promise((resolve) =>
    thread.on('exit', () => {
      clearInterval(watch);
      if (death) report({ outcome: 'no answer', fault: death });
      resolve();
    }),
  );
}

function keep(seed: number, fault: string, folder: string): void {
  const { origin, request } = mutantOf(seed);
  const { source, ...settings } = request;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${seed}.cpp`), source);
  writeFileSync(join(folder, `${seed}.json`), JSON.stringify(settings));
  console.log(`seed ${seed}, from ${origin}, on ${request.compiler}: ${fault}`);
}

async function main(): Promise<void> {
  const { from, count, keepIn } = new Command('fuzz')
    .description('Check that damaged programs get a diagnostic or a run.')
    .option('--count <number>', 'how many mutants', parseCount, 10_000)
    .option('--from <seed>', 'the first seed', parseCount, 1)
    .option('--keep-in <folder>', 'where to write those that fail', 'node_modules/.cache/fuzz-failures')
    .parse()
    .opts<{ from: number; count: number; keepIn: string }>();
  const tally = new Map<string, number>();
  const to = from + count;
  let [next, faults] = [from, 0];
  const report = ({ outcome, fault }: Report): void => {
    tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
    if (fault) keep(next, fault, keepIn);
    if (fault) faults++;
    if (++next % REPORT_EVERY === 0) console.log(`reached seed ${next} in ${cpuSeconds().toFixed(0)} s`);
  };
  while (next < to) await judgeInThread({ from: next, to }, report);
  for (const [outcome, times] of tally) console.log(`${outcome}: ${times}`);
  console.log(`${faults} of ${count} failed${faults > 0 ? `; they are in ${keepIn}` : ''}`);
  process.exitCode = faults > 0 ? 1 : 0;
}

if (isMainThread) {
  await main();
} else {
  const { from, to } = workerData as Seeds;
  for (let seed = from; seed < to; seed++) parentPort?.postMessage(judge(mutantOf(seed).request));
}
