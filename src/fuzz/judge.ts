// Whatever is typed, the answer is a diagnostic or a run that can be looked at.
import { type Outcome, type Recording, recordProgram, type RunRequest, type RunResult } from '../engine';

export interface Verdict {
  outcome: Outcome;
  /** What is wrong with the answer, if anything. */
  fault?: string;
}

/** What JavaScript prints in place of a value that we forgot. */
const LEAKED_VALUE = /\[object |\bNaN\b|\bundefined\b(?! reference| behavio)/;

function faultInRemarks({ diagnostics, findings }: RunResult, source: string): string | undefined {
  const lines = source.split('\n').length;
  for (const { line, message } of [...diagnostics, ...findings]) {
    if (!message) return 'a remark has no message';
    if (!(line >= 1 && line <= lines)) return `a remark is outside the file: ${message}`;
    const leaked = LEAKED_VALUE.exec(message)?.[0];
    if (leaked && !source.includes(leaked) && !/(is|are|was) undefined/.test(message)) return `garbled: ${message}`;
  }
  const backwards = diagnostics.find(({ line, endLine }) => endLine < line || endLine > lines);
  return backwards && `a range is unsound: ${backwards.message}`;
}

function faultInRun(recording: Recording): string | undefined {
  const { steps, ending, diagnostics } = recording.result;
  if (!ending) return diagnostics.some(({ severity }) => severity === 'error') ? undefined : 'refused without an error';
  if (!ending.cause) return 'the ending has no cause';
  const lost = [Math.floor(steps / 2), steps - 1].find((step) => recording.snapshotAt(step)?.step !== step);
  return lost === undefined ? undefined : 'a step cannot be visited';
}

export function judge(request: RunRequest): Verdict {
  try {
    const recording = recordProgram(request);
    const { result } = recording;
    const { outcome } = result;
    if (outcome === 'internal-error') return { outcome, fault: result.diagnostics.at(-1)?.message ?? outcome };
    return { outcome, fault: faultInRemarks(result, request.source) ?? faultInRun(recording) };
  } catch (thrown) {
    return { outcome: 'internal-error', fault: `threw ${String(thrown)}` };
  }
}
