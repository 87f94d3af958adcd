// Fails each allocation of a program in turn.
import { recordProgram } from '../trace';
import type { Recording } from '../trace/recording';
import type { FindingKind, RunRequest } from '../trace/result';
import { keyMomentsOf } from './events';
import type { SweepRow, SweepVerdict } from './results';

const DEFINED_FINDINGS: FindingKind[] = ['leak', 'handler-contract'];

function verdictOf({ result, markers }: Recording): SweepVerdict {
  const { outcome, findings, dialog } = result;
  const crashed = outcome === 'segfault' || outcome === 'fpe' || outcome === 'undefined-behavior';
  if (crashed || findings.some(({ kind }) => !DEFINED_FINDINGS.includes(kind))) return 'undefined';
  // A terminate handler may call exit, and MFC's box ends the program with a status too.
  if (outcome === 'abort' || dialog !== undefined || markers.some(({ kind }) => kind === 'terminate'))
    return 'terminated';
  if (outcome !== 'exit') return 'unfinished';
  return findings.some(({ kind }) => kind === 'leak') ? 'leaked' : 'handled';
}

/** Each row is run when it is asked for, so the caller can show progress and stop. */
export function* sweepAllocations(request: RunRequest): Generator<SweepRow> {
  const undisturbed = recordProgram({ ...request, failAlloc: undefined });
  const total = undisturbed.result.allocations;
  // A run is the same as the undisturbed one up to the attempt that fails.
  for (const { step, event } of keyMomentsOf(undisturbed, ['allocate', 'allocation-failed'])) {
    if (event.kind !== 'allocate' && event.kind !== 'allocation-failed') continue;
    const { attempt: failAlloc, line, size } = event;
    const run = recordProgram({ ...request, failAlloc });
    yield { ...run.result, failAlloc, total, line, size, step, verdict: verdictOf(run) };
  }
}
