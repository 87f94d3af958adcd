import type { CompilerId, Standard } from '../profiles/profile';

export interface RunRequest {
  source: string;
  compiler: CompilerId;
  /** The compiler's default when absent, and its nearest when it lacks this one. */
  std?: Standard;
  /** Bytes. */
  heap?: number;
  /** The allocation attempt that is made to fail, from 1. */
  failAlloc?: number;
  stdin?: string;
  maxSteps?: number;
}

export type Outcome =
  | 'exit'
  | 'abort'
  | 'segfault'
  | 'fpe'
  | 'compile-error'
  | 'unsupported'
  | 'undefined-behavior'
  | 'limit'
  | 'internal-error';

export type FindingKind =
  | 'leak'
  | 'use-after-free'
  | 'double-free'
  | 'mismatched-delete'
  | 'invalid-free'
  | 'null-dereference'
  | 'out-of-bounds'
  | 'dangling'
  | 'uninitialized-read'
  | 'non-virtual-destructor'
  | 'missing-return'
  | 'stack-overflow'
  | 'divide-by-zero'
  | 'signed-overflow'
  | 'deadlock'
  | 'handler-contract';

export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
}

export interface Finding {
  kind: FindingKind;
  line: number;
  message: string;
  /** The lines that explain it: "allocated here", "freed here", "skipped by this throw". */
  related: { line: number; message: string }[];
  step: number;
}

export interface RunResult {
  outcome: Outcome;
  /** With `exit`. */
  exitCode?: number;
  /** What reached the terminal. */
  stdout: string;
  /** The program's and its runtime's, without the shell's own line. */
  stderr: string;
  /** The text of a message box. */
  dialog?: string;
  diagnostics: Diagnostic[];
  findings: Finding[];
  /** The length of the timeline. */
  steps: number;
  /** Attempts to allocate, failed ones too. */
  allocations: number;
  /** Absent when the program never started. */
  ending?: Ending;
}

/** How the run ended, as that platform shows it. */
export interface Ending {
  outcome: Outcome;
  /** What the shell would report, also after a signal. */
  status?: number;
  /** One plain sentence. A limit names itself here. */
  cause: string;
  /** Such as `Aborted (core dumped)`. */
  shellLine?: string;
  dialog?: Dialog;
}

export interface Dialog {
  title: string;
  text: string;
  buttons: string[];
}
