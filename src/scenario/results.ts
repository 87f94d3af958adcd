import type { Diagnostic, RunResult } from '../engine';

/** The one to quote where there is room for only one: the rest often follow from it. */
export function firstError({ diagnostics }: RunResult): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}
