import type { CSSProperties, ReactElement } from 'react';
import type { BlockView, HeapView } from '../../../engine';
import { formatBytes, percent } from '../format';
import { useLineHover } from '../scene';
import { lensOf, widestGap, type Range } from './geometry';
import styles from './heap.module.css';

/** Live blocks smaller than this share of the heap merge into the used ranges on the bar. */
const OUTLINED_SHARE = 1 / 200;

function within(range: Range, whole: Range): CSSProperties {
  return { left: percent(range.offset - whole.offset, whole.size), width: percent(range.size, whole.size) };
}

/** The whole heap to scale, with the pending request above it and its small blocks magnified below. */
export function HeapMap({ heap, subject }: { heap: HeapView; subject?: string }): ReactElement {
  const { capacity, request } = heap;
  const whole: Range = { offset: 0, size: capacity };
  const gap = widestGap(heap);
  const lens = request ? undefined : lensOf(heap.blocks, capacity, subject);
  const pending = request && request.result?.kind !== 'address' ? request : undefined;
  return (
    <div
      role="img"
      aria-label={`Map of the heap: ${formatBytes(heap.used)} of ${formatBytes(capacity)} in use, largest gap ${formatBytes(heap.largestGap)}`}
    >
      {pending && (
        <div className={styles.approach}>
          <div
            key={pending.failures}
            className={styles.pending}
            data-tone={pending.size <= heap.largestGap && pending.freed > 0 ? 'good' : 'bad'}
            style={within(
              { offset: Math.min(gap.offset, Math.max(0, capacity - pending.size)), size: pending.size },
              whole,
            )}
          >
            <span>
              request {formatBytes(pending.size)}
              {pending.size > capacity && ', too big to draw'}
            </span>
          </div>
        </div>
      )}
      <div className={styles.bar}>
        {heap.occupied.map((range) => (
          <div key={range.offset} className={styles.occupied} style={within(range, whole)} />
        ))}
        {heap.blocks
          .filter((block) => block.size > capacity * OUTLINED_SHARE || block.state !== 'live' || block.id === subject)
          .map((block) => (
            <Span key={block.id} block={block} whole={whole} isSubject={block.id === subject} />
          ))}
        <div className={styles.gap} style={within(gap, whole)}>
          <span>
            {heap.used > 0 ? 'largest gap' : 'all free'} {formatBytes(heap.largestGap)}
          </span>
        </div>
      </div>
      {lens && (
        <>
          <svg className={styles.funnel} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
            <polygon points={`${lens.offset / capacity},0 ${(lens.offset + lens.size) / capacity},0 1,1 0,1`} />
          </svg>
          <div className={styles.bar}>
            {lens.blocks.map((block) => (
              <Span key={block.id} block={block} whole={lens} isSubject={block.id === subject} />
            ))}
          </div>
          <p className={styles.scale}>{formatBytes(lens.size)}, magnified</p>
        </>
      )}
    </div>
  );
}

function Span({ block, whole, isSubject }: { block: BlockView; whole: Range; isSubject: boolean }): ReactElement {
  return (
    <div
      className={styles.span}
      title={`#${block.attempt}: ${formatBytes(block.size)}`}
      data-state={block.state}
      data-subject={isSubject}
      style={within(block, whole)}
      {...useLineHover(block.line)}
    >
      <span>#{block.attempt}</span>
    </div>
  );
}
