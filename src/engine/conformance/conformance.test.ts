// Runs every programs/<set>/NAME.cpp on each compiler that its NAME.json has a result for.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { runProgram, type CompilerId, type FindingKind, type Outcome, type RunRequest, type RunResult } from '..';

type Settings = Pick<RunRequest, 'std' | 'heap' | 'stdin'> & { findings?: FindingKind[] };

interface Recorded extends Partial<Pick<RunResult, 'outcome' | 'exitCode' | 'stdout' | 'stderr' | 'dialog'>> {
  stdoutPattern?: string;
  stderrPattern?: string;
  dialogPattern?: string;
  /** Of the first error. */
  line?: number;
  options?: Settings;
}

const PROGRAMS = fileURLToPath(new URL('programs/', import.meta.url));
const NOT_A_RUN: Outcome[] = ['compile-error', 'unsupported', 'internal-error'];

function checkOutput(result: RunResult, recorded: Recorded) {
  if (recorded.exitCode !== undefined) expect(result.exitCode).toBe(recorded.exitCode);
  for (const stream of ['stdout', 'stderr', 'dialog'] as const) {
    const pattern = recorded[`${stream}Pattern`];
    if (pattern) expect(result[stream] ?? '', stream).toMatch(new RegExp(pattern));
    else if (recorded[stream] !== undefined) expect(result[stream], stream).toBe(recorded[stream]);
  }
}

function checkFindings({ findings }: RunResult, recorded: Recorded, listed: FindingKind[] | undefined) {
  if (listed?.length) {
    expect(findings.map(({ kind }) => kind)).toEqual(expect.arrayContaining(listed));
  } else if (listed) {
    expect(findings).toEqual([]);
  } else if (recorded.outcome === 'exit') {
    // A program that ends well is known to be sound, though it may leak or misuse a handler.
    expect(findings.filter(({ kind }) => kind !== 'leak' && kind !== 'handler-contract')).toEqual([]);
  }
}

const files = readdirSync(PROGRAMS, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.cpp'));

describe.each(files.sort())('%s', (file) => {
  const source = readFileSync(PROGRAMS + file, 'utf8');
  const record: Settings & { expect: Record<string, Recorded> } = JSON.parse(
    readFileSync(PROGRAMS + file.replace(/cpp$/, 'json'), 'utf8'),
  );
  // Compilers place the same error on different lines, and any of theirs will do.
  const errorLines = Object.values(record.expect).map(({ line }) => line);

  test.each(Object.entries(record.expect))('%s', (compiler, recorded) => {
    const { std, heap, stdin, findings } = { ...record, ...recorded.options };
    const result = runProgram({ source, compiler: compiler as CompilerId, std, heap, stdin });
    const error = result.diagnostics.find(({ severity }) => severity === 'error');
    const cause = error ? `line ${error.line}: ${error.message}` : result.ending?.cause;

    if (recorded.outcome) expect(result.outcome, cause).toBe(recorded.outcome);
    else expect(NOT_A_RUN, cause).not.toContain(result.outcome);

    if (recorded.outcome !== 'compile-error') {
      checkOutput(result, recorded);
      checkFindings(result, recorded, findings);
    } else if (recorded.line) {
      expect(errorLines, cause).toContain(error?.line);
    }
  });
});
