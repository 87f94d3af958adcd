import { run } from '../machine/run';
import { prepare, resultOf } from './preparation';
import { emptyRecording, record } from './recorder';
import type { Recording } from './recording';
import type { RunRequest, RunResult } from './result';

/** Runs a program without recording it. It never throws. */
export function runProgram(request: RunRequest): RunResult {
  const prepared = prepare(request);
  if (!prepared.machine) return prepared.refused;
  run(prepared.machine);
  return resultOf(prepared.machine, prepared.diagnostics);
}

/** Runs a program so that any of its steps can be visited afterwards. It never throws. */
export function recordProgram(request: RunRequest): Recording {
  const prepared = prepare(request);
  return prepared.machine ? record(prepared.machine, prepared.diagnostics) : emptyRecording(prepared.refused);
}
