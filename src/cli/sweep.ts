import { runProgram, sweepAllocations, type RunRequest, type SweepRow, type SweepVerdict } from '../engine';
import { readRequests } from './input';
import type { RunOptions } from './options';
import { exitStatus, formatEnding, printJson, printRun } from './report';

export function sweep(file: string, options: RunOptions): void {
  const [request] = readRequests([file], options);
  const counts = new Map<SweepVerdict, number>();
  for (const row of sweepAllocations(request)) {
    if (options.json) printJson(row);
    else printRow(row);
    counts.set(row.verdict, (counts.get(row.verdict) ?? 0) + 1);
  }
  if (counts.size === 0) explainEmptySweep(file, request, options);
  else if (!options.json) console.log(`\n${[...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ')}`);
}

const columns = (attempt: string, line: string, size: string, verdict: string, detail: string): string =>
  `${attempt.padStart(7)} ${line.padStart(5)} ${size.padStart(12)}  ${verdict.padEnd(11)} ${detail}`;

function printRow(row: SweepRow): void {
  if (row.failAlloc === 1) console.log(columns('attempt', 'line', 'bytes', 'verdict', 'what happened'));
  const [finding] = row.findings;
  const detail = finding ? `line ${finding.line}: ${finding.message}` : formatEnding(row);
  console.log(columns(String(row.failAlloc), String(row.line), String(row.size), row.verdict, detail));
}

function explainEmptySweep(file: string, request: RunRequest, { json }: RunOptions): void {
  const result = runProgram({ ...request, failAlloc: undefined });
  if (result.steps > 0) return console.error('unwind: the program allocates nothing, so there is nothing to fail');
  printRun(file, request.source, result, true);
  if (!json) process.exitCode = exitStatus(result);
}
