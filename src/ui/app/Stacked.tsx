// The layout on a phone: one column that scrolls.
import { useEffect, useRef, type ReactNode } from 'react';
import { EditorPanel } from '../editor/EditorPanel';
import { Guide } from '../guide/Guide';
import { IS_EMBEDDED, useStore } from '../state/store';
import { Analysis, RunConsole, RunStage } from './panels';
import { Settings } from './Settings';
import styles from './Workspace.module.css';

export function Stacked({ isRunView }: { isRunView: boolean }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const hasSettings = useStore((state) => !state.isPresenting && !IS_EMBEDDED);
  const opening = useStore((state) => state.opening);
  const isAnswered = useStore((state) => state.isGuideOpen && state.isRevealed);
  // A new program, and the answer to its question, are both read from the top.
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [opening]);
  useEffect(() => {
    if (isAnswered) scroller.current?.scrollTo({ top: 0 });
  }, [isAnswered]);
  const isUnderWay = useStore((state) => state.step > 0 && !(state.isGuideOpen && state.isRevealed));
  useEffect(() => {
    // Once the run has begun, the panels need the room that the settings take.
    const box = scroller.current;
    if (isUnderWay && hasSettings && box?.scrollTop === 0)
      box.scrollTop = box.children[0].clientHeight + parseFloat(getComputedStyle(box).rowGap);
  }, [isUnderWay, hasSettings]);

  return (
    <div ref={scroller} className={styles.stacked}>
      {hasSettings && <Settings />}
      {isRunView && <Guide />}
      <div className={styles.stackedEditor}>
        <EditorPanel />
      </div>
      <div>{isRunView ? <RunStage /> : <Analysis />}</div>
      {isRunView && (
        <div className={styles.stackedConsole}>
          <RunConsole />
        </div>
      )}
    </div>
  );
}
