// From a request to a machine that is ready to run, and from a finished machine to its result.
import { Image } from '../codegen/image';
import { compile } from '../compile';
import { DEFAULT_MAX_STEPS } from '../machine/limits';
import { Machine } from '../machine/machine';
import { endingOf } from '../machine/run';
import { encodeText, streamText } from '../machine/terminal';
import { type Dialect, dialectOf, findProfile } from '../profiles';
import type { Problem } from '../syntax/diagnostic';
import type { Diagnostic, Outcome, RunRequest, RunResult } from './result';

export type Preparation = { machine: Machine; diagnostics: Diagnostic[] } | { machine?: undefined; refused: RunResult };

/** A sweep runs one source many times, and so does a change of heap size or input. */
let latest: { source: string; dialect: Dialect; compiled: ReturnType<typeof compile> } | undefined;

function compileOnce(source: string, dialect: Dialect): ReturnType<typeof compile> {
  if (latest?.source !== source || latest.dialect !== dialect)
    latest = { source, dialect, compiled: compile(source, dialect) };
  return latest.compiled;
}

function diagnosticAt(line: number, severity: Diagnostic['severity'], message: string): Diagnostic {
  return { severity, line, column: 1, endLine: line, endColumn: 1, message };
}

function diagnosticOf({ severity, at: { line, column, endLine, endColumn }, message }: Problem): Diagnostic {
  return { severity, line, column, endLine, endColumn, message };
}

export function refusal(outcome: Outcome, diagnostics: Diagnostic[]): RunResult {
  return { outcome, stdout: '', stderr: '', diagnostics, findings: [], steps: 0, allocations: 0 };
}

export function prepare(request: RunRequest): Preparation {
  const profile = findProfile(request.compiler);
  if (!profile)
    return {
      refused: refusal('unsupported', [diagnosticAt(1, 'error', `There is no compiler called ${request.compiler}`)]),
    };
  try {
    const dialect = dialectOf(profile, request.std);
    const { program, problems } = compileOnce(request.source, dialect);
    const diagnostics = problems.map(diagnosticOf);
    if (request.std && request.std !== dialect.standard) {
      const [asked, used] = [request.std, dialect.standard].map((standard) => standard.toUpperCase());
      diagnostics.push(diagnosticAt(1, 'note', `${profile.name} has no ${asked} mode, so it compiles this as ${used}`));
    }
    if (!program)
      return {
        refused: refusal(
          problems.find(({ severity }) => severity === 'error')?.refusal ?? 'compile-error',
          diagnostics,
        ),
      };
    const machine = new Machine(new Image(program), {
      heap: request.heap ?? profile.defaultHeap,
      failAlloc: request.failAlloc,
      input: encodeText(request.stdin ?? ''),
      maxSteps: request.maxSteps ?? DEFAULT_MAX_STEPS,
    });
    return { machine, diagnostics };
  } catch (thrown) {
    const { outcome, cause } = endingOf(thrown);
    return { refused: refusal(outcome, [diagnosticAt(1, 'error', cause)]) };
  }
}

export function resultOf(machine: Machine, diagnostics: Diagnostic[]): RunResult {
  const { ending, terminal, dialog, findings, attempts } = machine.state;
  if (!ending) throw new Error('The run has not ended');
  const { outcome, status, cause } = ending;
  const isOurFailure = outcome === 'unsupported' || outcome === 'internal-error';
  return {
    outcome,
    ...(outcome === 'exit' ? { exitCode: status } : {}),
    stdout: streamText(terminal, 'stdout'),
    stderr: streamText(terminal, 'stderr'),
    ...(dialog ? { dialog: dialog.text } : {}),
    diagnostics: isOurFailure ? [...diagnostics, diagnosticAt(machine.userLine() || 1, 'error', cause)] : diagnostics,
    findings: [...findings],
    steps: machine.steps,
    allocations: attempts,
    ending,
  };
}
