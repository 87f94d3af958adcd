// Our annotations in Monaco's terms.
import type { Diagnostic, Finding } from '../../engine';
import { MARK_LABELS, type Mark } from './annotations';
import { monaco } from './monaco';

type Model = monaco.editor.ITextModel;
type Decoration = monaco.editor.IModelDeltaDecoration;

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

/** The text of a line, without its indent. A line that an edit has since removed becomes the last. */
function textOfLine(model: Model, wanted: number): monaco.IRange {
  const line = Math.max(1, Math.min(wanted, model.getLineCount()));
  const startColumn = model.getLineFirstNonWhitespaceColumn(line) || 1;
  return { startLineNumber: line, startColumn, endLineNumber: line, endColumn: model.getLineMaxColumn(line) };
}

export function markersOf(model: Model, diagnostics: Diagnostic[], findings: Finding[]): monaco.editor.IMarkerData[] {
  return [
    ...diagnostics
      .filter(({ line }) => line > 0)
      .map(({ severity, message, line, column, endLine, endColumn }) => ({
        severity: SEVERITIES[severity],
        message,
        startLineNumber: line,
        startColumn: column,
        endLineNumber: endLine,
        endColumn,
      })),
    ...findings.map(({ kind, message, line, related }) => ({
      severity: SEVERITIES.warning,
      message: [message, ...related.map((note) => `Line ${note.line}: ${note.message}`)].join('\n'),
      code: kind,
      ...textOfLine(model, line),
    })),
  ];
}

export function markDecorations(model: Model, marks: Mark[]): Decoration[] {
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  return marks.flatMap(({ line, kind }) => {
    const range = textOfLine(model, line);
    const wash: Decoration = {
      range,
      options: {
        isWholeLine: true,
        stickiness,
        className: `mark-${kind}`,
        marginClassName: `mark-${kind}`,
        linesDecorationsClassName: kind === 'current' ? 'gutter-arrow' : undefined,
      },
    };
    const content = MARK_LABELS[kind];
    if (!content) return [wash];
    const after = {
      content,
      inlineClassName: `mark-label label-${kind}`,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.Left,
    };
    return [wash, { range, options: { after, showIfCollapsed: true } }];
  });
}

export function breakpointDecorations(lines: number[]): Decoration[] {
  return lines.map((line) => ({
    range: new monaco.Range(line, 1, line, 1),
    options: {
      glyphMarginClassName: 'gutter-breakpoint',
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  }));
}
