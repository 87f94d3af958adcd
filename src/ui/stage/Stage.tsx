import { useMemo, type ReactElement } from 'react';
import type { Snapshot } from '../../engine';
import { HandlersPanel } from './handlers/HandlersPanel';
import { HeapPanel, type FailureControls } from './heap/HeapPanel';
import { SceneContext, sceneOf, type HoverLine } from './scene';
import { spotlightOf } from './spotlight';
import { isInPieces } from './stack/ObjectBox';
import { StackPanel } from './stack/StackPanel';
import styles from './stage.module.css';

export interface StageProps extends FailureControls {
  snapshot: Snapshot | undefined;
  /** Shown when there is no snapshot. */
  placeholder?: string;
  onHoverLine?: HoverLine;
}

export function Stage({ snapshot, placeholder, onHoverLine, ...failure }: StageProps): ReactElement {
  const scene = useMemo(() => sceneOf(snapshot, onHoverLine), [snapshot, onHoverLine]);
  const spotlight = spotlightOf(snapshot);
  const isHeapBusy = !!snapshot?.heap.request || snapshot?.heap.blocks.some(({ object }) => isInPieces(object?.life));
  const isInFlight = ['thrown', 'searching', 'unwinding'].includes(snapshot?.exceptions.at(-1)?.state ?? '');
  return (
    <SceneContext value={scene}>
      <div className={styles.container}>
        <div className={`${styles.container} ${styles.fitted}`}>
          <div
            className={styles.stage}
            data-spotlight={spotlight}
            data-travelling={!!snapshot?.exceptions.length && !isHeapBusy}
            data-in-flight={isInFlight}
          >
            <StackPanel snapshot={snapshot} placeholder={placeholder} className={styles.stack} />
            <HandlersPanel snapshot={snapshot} spotlight={spotlight} className={styles.handlers} />
            <HeapPanel snapshot={snapshot} spotlight={spotlight} className={styles.heap} {...failure} />
          </div>
        </div>
      </div>
    </SceneContext>
  );
}
