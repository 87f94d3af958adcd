import { readFileSync } from 'node:fs';
import type { RunRequest } from '../engine';
import { DEFAULT_COMPILER } from '../scenario/schema';
import { decodeText } from '../scenario/source-text';
import type { RunOptions } from './options';
import { UsageError } from './usage-error';

const STANDARD_INPUT = 0;
const REASONS = new Map([
  ['ENOENT', 'no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
]);

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path === '-' ? STANDARD_INPUT : path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${path}: ${REASONS.get(code) ?? message}`);
  }
}

/** Reads every file before any is run, so that a missing one leaves no partial output. */
export function readRequests(files: string[], options: RunOptions): RunRequest[] {
  const { compiler = DEFAULT_COMPILER, std, heap, failAlloc, maxSteps, input } = options;
  if ([...files, input].filter((path) => path === '-').length > 1) {
    throw new UsageError('standard input (-) can be read only once');
  }
  const stdin = input === undefined ? undefined : readText(input);
  return files.map((file) => ({ source: readText(file), compiler, std, heap, failAlloc, stdin, maxSteps }));
}
