import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Snapshot } from '../../../engine';
import { counted, formatBytes } from '../format';
import { extentOf, scrollToShow } from '../parts/measure';
import { Panel } from '../parts/Panel';
import parts from '../parts/parts.module.css';
import { subjectOf } from '../scene';
import type { Spotlight } from '../spotlight';
import { BlockRow } from './BlockRow';
import { listedBlocks } from './geometry';
import styles from './heap.module.css';
import { HeapMap } from './HeapMap';
import { Request } from './Request';

export interface FailureControls {
  /** The attempt that this run makes fail. */
  failAlloc?: number;
  onFailAllocation?: (attempt: number | undefined) => void;
}

interface HeapPanelProps extends FailureControls {
  snapshot: Snapshot | undefined;
  spotlight: Spotlight;
  name?: string;
  className?: string;
}

const MAX_ROWS = 12;

export function HeapPanel(props: HeapPanelProps): ReactElement {
  const { snapshot, spotlight, name = 'Heap', className, failAlloc, onFailAllocation } = props;
  const scroller = useRef<HTMLUListElement>(null);
  const heap = snapshot?.heap;
  const subject = subjectOf(snapshot?.event);
  useLayoutEffect(() => {
    const target = scroller.current?.querySelector<HTMLElement>('li[data-subject="true"], li[data-state="leaked"]');
    if (scroller.current && target) scrollToShow(scroller.current, [extentOf(target, scroller.current)]);
  });
  const listed = listedBlocks(heap?.blocks ?? [], MAX_ROWS, subject);
  const unlisted = heap ? heap.blocks.length + heap.omittedBlocks - listed.length : 0;
  const summary = heap && (
    <span title="In use, with the allocator’s bookkeeping">
      <b className={styles.used}>{formatBytes(heap.used)}</b> of {formatBytes(heap.capacity)}
    </span>
  );
  return (
    <Panel name={name} summary={summary} tone={spotlight === 'heap' ? 'accent' : undefined} className={className}>
      <div className={styles.body} tabIndex={0} role="group" aria-label="Map and blocks">
        {heap && <HeapMap heap={heap} subject={subject} />}
        {heap?.request && snapshot && <Request request={heap.request} snapshot={snapshot} />}
        {listed.length > 0 && (
          <ul ref={scroller} className={styles.rows} tabIndex={0} aria-label="Blocks">
            {listed.map((block) => (
              <BlockRow key={block.id} block={block} isSubject={block.id === subject} onFail={onFailAllocation} />
            ))}
          </ul>
        )}
        {unlisted > 0 && <p className={styles.note}>and {counted(unlisted, 'more block')}</p>}
        {heap && listed.length === 0 && !heap.request && <p className={styles.note}>No blocks are allocated.</p>}
      </div>
      {failAlloc !== undefined && (
        <p className={styles.injected}>
          Allocation #{failAlloc} is made to fail.
          {onFailAllocation && (
            <button type="button" className={parts.button} onClick={() => onFailAllocation(undefined)}>
              Let it succeed
            </button>
          )}
        </p>
      )}
    </Panel>
  );
}
