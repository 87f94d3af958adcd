// From an edit to the first picture, against building and running the same file with GCC.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { recordProgram } from '../engine';
import { LESSONS } from '../lessons/catalogue';
import type { Scenario } from '../scenario/schema';
import { atLeast, edited, inNewProcess, median, milliseconds, type Row } from './measure';

const EDITS = 5;
/** Without a cap, a lesson about a full heap would fill the machine's. */
const DEFAULT_ADDRESS_SPACE = 2e9;

function answer(scenario: Scenario): void {
  recordProgram({ ...scenario, source: edited(scenario.source) }).snapshotAt(0);
}

/** Gives nothing for a lesson that GCC cannot build, such as one about MFC. */
function timeGcc(
  { source, std = 'c++17', heap = DEFAULT_ADDRESS_SPACE, stdin }: Scenario,
  cwd: string,
): number | undefined {
  writeFileSync(join(cwd, 'main.cpp'), source);
  const start = performance.now();
  if (spawnSync('g++', ['-O0', '-w', `-std=${std}`, 'main.cpp', '-o', 'main'], { cwd }).status !== 0) return undefined;
  const building = performance.now() - start;
  const script = `ulimit -c 0; ulimit -v ${Math.round(heap / 1024) + 20_000}; exec ./main`;
  const { error } = spawnSync('sh', ['-c', script], {
    cwd,
    input: stdin,
    timeout: 2000,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // One that never ends is charged only for its build.
  return error ? building : performance.now() - start;
}

/** The first lesson, then a misspelt name in it, in an engine that has not run yet. */
export function probeColdStart(): number[] {
  const [{ scenario }] = LESSONS;
  const misspelt = { ...scenario, source: `${scenario.source}\nint slip = misspelt;` };
  return [milliseconds(() => answer(scenario)), milliseconds(() => answer(misspelt))];
}

export function editingRows(): Row[] {
  for (let pass = 0; pass < 3; pass++) for (const { scenario } of LESSONS) answer(scenario);
  const folder = mkdtempSync(join(tmpdir(), 'unwind-bench-'));
  const timed = LESSONS.flatMap(({ slug, scenario }) => {
    const gcc = timeGcc(scenario, folder);
    const ours = median(Array.from({ length: EDITS }, () => milliseconds(() => answer(scenario))));
    return gcc === undefined ? [] : [{ slug, ours, gcc, ratio: gcc / ours }];
  });
  rmSync(folder, { recursive: true });
  if (timed.length === 0) return [{ what: 'Edit to result', figure: 'not measured: it needs g++' }];
  const [ratio, ours, gcc] = (['ratio', 'ours', 'gcc'] as const).map((key) => median(timed.map((each) => each[key])));
  const [worst] = timed.toSorted((a, b) => a.ratio - b.ratio);
  const cold = Array.from({ length: 3 }, () => inNewProcess('cold-start', ''));
  const [first, slip] = [0, 1].map((index) => median(cold.map((times) => times[index])).toFixed(0));
  return [
    {
      what: `Edit to result against g++, median of ${timed.length} lessons`,
      figure: `${ratio.toFixed(1)}× (${ours.toFixed(1)} ms, ${gcc.toFixed(0)} ms)`,
      target: atLeast(ratio, 10, '×'),
    },
    {
      what: `The same, worst lesson (${worst.slug})`,
      figure: `${worst.ratio.toFixed(1)}× (${worst.ours.toFixed(1)} ms, ${worst.gcc.toFixed(0)} ms)`,
      target: atLeast(worst.ratio, 1, '×'),
    },
    { what: 'A cold engine: first result, first misspelt name', figure: `${first} ms, ${slip} ms` },
  ];
}
