import { memo, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { MARK_LABELS, type Mark, type MarkKind } from './annotations';
import styles from './editor.module.css';
import { highlight, type Piece } from './highlight';

/** Of a longer program, only this many lines around the current one are drawn. */
const WINDOW_LINES = 600;

interface Props {
  label: string;
  source: string;
  marks: Mark[];
  focusLine?: number;
  breakpoints?: number[];
}

/** Code to read, not to edit. */
export function CodeView({ label, source, marks, focusLine, breakpoints }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => highlight(source.replace(/\n$/, '')), [source]);
  const first = Math.max(0, Math.min((focusLine ?? 0) - WINDOW_LINES / 2, lines.length - WINDOW_LINES));
  const shown = lines.slice(first, first + WINDOW_LINES);

  useEffect(() => {
    // scrollIntoView would also scroll the page, and the page that embeds it.
    const box = scroller.current;
    const row = box?.querySelector<HTMLElement>(`[data-line="${focusLine}"]`);
    if (!box || !row) return undefined;
    // An observer reports once at the start, and again whenever a neighbour takes some of the room.
    const observer = new ResizeObserver(() => {
      const top = row.offsetTop - box.scrollTop;
      const isInView = top >= row.offsetHeight && top <= box.clientHeight - 2 * row.offsetHeight;
      if (!isInView) box.scrollTop = row.offsetTop - box.clientHeight / 2;
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, [focusLine, source]);

  return (
    <div ref={scroller} className={styles.code} role="group" aria-label={label} tabIndex={0}>
      <div className={styles.lines}>
        {shown.map((pieces, index) => {
          const line = first + index + 1;
          const kinds = marks.flatMap((mark) => (mark.line === line ? mark.kind : []));
          return (
            <Line
              key={line}
              line={line}
              pieces={pieces}
              kinds={kinds.join(' ')}
              hasBreakpoint={breakpoints?.includes(line)}
            />
          );
        })}
        {shown.length < lines.length && <p className="soft">…of {lines.length} lines in all</p>}
      </div>
    </div>
  );
}

interface LineProps {
  line: number;
  pieces: Piece[];
  /** Separated by spaces, so that an unchanged line is not drawn again. */
  kinds: string;
  hasBreakpoint?: boolean;
}

const Line = memo(function Line({ line, pieces, kinds, hasBreakpoint }: LineProps): ReactNode {
  const marks = kinds.split(' ').filter(Boolean) as MarkKind[];
  const glyph = marks.includes('current') ? 'gutter-arrow' : hasBreakpoint ? 'gutter-breakpoint' : '';
  return (
    <div className={[styles.line, ...marks.map((kind) => `mark-${kind}`)].join(' ')} data-line={line}>
      <span className={`${styles.glyph} ${glyph}`} />
      {pieces.map(({ text, tone }, index) => (
        <span key={index} className={tone && styles[tone]}>
          {text}
        </span>
      ))}
      {marks.map(
        (kind) =>
          MARK_LABELS[kind] && (
            <span key={kind} className={`mark-label label-${kind}`}>
              {MARK_LABELS[kind]}
            </span>
          ),
      )}
    </div>
  );
});
