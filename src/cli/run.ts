import { runProgram } from '../engine';
import { readRequests } from './input';
import type { RunOptions } from './options';
import { exitStatus, printJson, printRun } from './report';

export function run(files: string[], options: RunOptions): void {
  readRequests(files, options).forEach((request, index) => {
    const result = runProgram(request);
    if (options.json) return printJson(result);
    const file = files[index] === '-' ? 'main.cpp' : files[index];
    printRun(file, request.source, result, options.explain ?? process.stderr.isTTY);
    process.exitCode ||= exitStatus(result);
  });
}
