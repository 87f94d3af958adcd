import type { Snapshot } from '../../engine';

export interface LineMark {
  line: number;
  kind: 'current' | 'throw' | 'catch' | 'finding';
}

/** The lines that the editor marks at this step. */
export function lineMarks(snapshot: Snapshot): LineMark[] {
  const handlers = snapshot.frames.flatMap((frame) => frame.scopes.flatMap((scope) => scope.handlers));
  const marks: LineMark[] = [
    ...snapshot.findings.map(({ line }): LineMark => ({ line, kind: 'finding' })),
    ...snapshot.exceptions.map(({ line }): LineMark => ({ line, kind: 'throw' })),
    ...handlers
      .filter(({ state }) => state === 'matched' || state === 'running')
      .map(({ line }): LineMark => ({ line, kind: 'catch' })),
    { line: snapshot.event.line, kind: 'current' },
  ];
  return [...new Map(marks.map((mark) => [`${mark.kind} ${mark.line}`, mark])).values()].filter(({ line }) => line > 0);
}
