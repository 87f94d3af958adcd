// Results as text for a terminal.
import type { Diagnostic, Finding, Outcome, RunResult } from '../engine';
import { firstError } from '../scenario/results';

/** For the outcomes that are Unwind's own verdict, and not something that the program did. */
const VERDICT_STATUS = new Map<Outcome, number>([
  ['compile-error', 1],
  ['unsupported', 69],
  ['internal-error', 70],
  ['limit', 124],
  ['undefined-behavior', 125],
]);

const isVerdict = ({ outcome }: RunResult): boolean => VERDICT_STATUS.has(outcome);

export function exitStatus({ outcome, exitCode, ending }: RunResult): number {
  // Windows reports a crash as a status above 2³¹, and Node takes only a signed one.
  return VERDICT_STATUS.get(outcome) ?? (exitCode ?? ending?.status ?? 1) | 0;
}

export const indent = (text: string, margin = '    '): string => text.replace(/\n$/, '').replace(/^/gm, margin);

const LONGEST_QUOTED_LINE = 200;

function formatDiagnostic(file: string, source: string, diagnostic: Diagnostic): string {
  const { severity, line, column, endLine, endColumn, message } = diagnostic;
  const heading = `${file}:${line}:${column}: ${severity}: ${message}`;
  const code = source.split('\n')[line - 1];
  if (!code || code.length > LONGEST_QUOTED_LINE || severity === 'note') return heading;
  const lead = code.slice(0, Math.max(0, column - 1)).replace(/[^\t]/g, ' ');
  const tail = '~'.repeat(endLine === line ? Math.max(0, endColumn - column - 1) : 0);
  return `${heading}\n${String(line).padStart(5)} | ${code}\n      | ${lead}^${tail}`;
}

export function formatFinding(file: string, { kind, line, message, related }: Finding): string {
  const notes = related.map((note) => `${file}:${note.line}: note: ${note.message}`);
  return [`${file}:${line}: ${kind}: ${message}`, ...notes].join('\n');
}

/** Empty when the run showed no message box. */
export const formatDialog = ({ dialog, ending }: RunResult): string =>
  dialog ? `[${ending?.dialog?.title ?? 'Message box'}]\n${indent(dialog, '| ')}` : '';

/** One line: the outcome and its cause. */
export function formatEnding(result: RunResult): string {
  const { outcome, exitCode, ending } = result;
  const error = firstError(result);
  const cause = ending?.cause ?? (error && `line ${error.line}: ${error.message}`);
  const heading = outcome === 'exit' ? `exit ${exitCode}` : outcome;
  return cause ? `${heading}: ${cause}` : heading;
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Prints what the program would. Our own remarks stay out of a redirected stderr, unless we stopped the run. */
export function printRun(file: string, source: string, result: RunResult, isAskedToExplain: boolean): void {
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
