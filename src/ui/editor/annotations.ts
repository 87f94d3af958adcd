// What is drawn over the code, the same for Monaco and for the plain view.
import { useMemo } from 'react';
import type { Diagnostic, Finding } from '../../engine';
import { lineMarks } from '../stage/line-marks';
import { isEndingSecret, visibleResult, visibleSnapshot } from '../state/secrets';
import { useStore } from '../state/store';

export type MarkKind = 'current' | 'throw' | 'catch' | 'finding' | 'hover' | 'error';

export interface Mark {
  line: number;
  kind: MarkKind;
}

/** Written after the line, because colour is never the only signal. */
export const MARK_LABELS: Partial<Record<MarkKind, string>> = {
  throw: 'thrown\u00a0here',
  catch: 'handler',
  finding: 'fault',
  error: 'error',
};

export interface Annotations {
  marks: Mark[];
  diagnostics: Diagnostic[];
  findings: Finding[];
  breakpoints: number[];
  /** The line to keep in view. */
  focusLine?: number;
}

const NO_FINDINGS: Finding[] = [];

export function useAnnotations(): Annotations {
  const result = useStore(visibleResult);
  const snapshot = useStore((state) => (state.view === 'run' ? visibleSnapshot(state) : undefined));
  const hoveredLine = useStore((state) => state.hoveredLine);
  const breakpoints = useStore((state) => state.breakpoints);
  // A warning such as "this throw always terminates" would give the answer away.
  const isAsking = useStore(isEndingSecret);

  const diagnostics = useMemo(
    () => (!result || (isAsking && result.steps > 0) ? [] : result.diagnostics),
    [result, isAsking],
  );
  const marks = useMemo(() => {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const all: Mark[] = [
      ...(snapshot ? lineMarks(snapshot) : []),
      ...errors.slice(0, 1).map(({ line }): Mark => ({ line, kind: 'error' })),
      { line: hoveredLine ?? 0, kind: 'hover' },
    ];
    return all.filter(({ line }) => line > 0);
  }, [snapshot, diagnostics, hoveredLine]);

  // Before the first step, the program is read from its top.
  const isFollowed = ({ kind }: Mark): boolean => kind === 'error' || (kind === 'current' && snapshot?.step !== 0);
  const focusLine = marks.find(isFollowed)?.line;
  return { marks, diagnostics, findings: snapshot?.findings ?? NO_FINDINGS, breakpoints, focusLine };
}
