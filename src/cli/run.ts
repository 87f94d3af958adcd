import { runProgram, type RunResult } from '../engine';
import { readRequests } from './input';
import type { RunOptions } from './options';
import {
  exitStatus,
  formatDiagnostic,
  formatDialog,
  formatEnding,
  formatFinding,
  isVerdict,
  printJson,
} from './report';

export function run(files: string[], options: RunOptions): void {
  readRequests(files, options).forEach((request, index) => {
    const result = runProgram(request);
    if (options.json) return printJson(result);
    act(
      files[index] === '-' ? 'main.cpp' : files[index],
      request.source,
      result,
      options.explain ?? process.stderr.isTTY,
    );
    process.exitCode ||= exitStatus(result);
  });
}

/** Prints what the program would. Our own remarks stay out of a redirected stderr, unless we stopped the run. */
export function act(file: string, source: string, result: RunResult, isAskedToExplain: boolean): void {
  const explains = isAskedToExplain || isVerdict(result);
  const { diagnostics, findings, ending } = result;
  if (explains) for (const diagnostic of diagnostics) console.error(formatDiagnostic(file, source, diagnostic));
  process.stdout.write(result.stdout);
  process.stderr.write(result.stderr);
  if (result.dialog) console.error(formatDialog(result));
  if (!explains) return;
  for (const finding of findings) console.error(formatFinding(file, finding));
  if (ending && result.outcome !== 'exit') console.error(`unwind: ${formatEnding(result)}`);
}
