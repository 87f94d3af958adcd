import { useEffect, useRef, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { useIsNarrow } from '../controls/use-media';
import { EditorPanel } from '../editor/EditorPanel';
import { Guide } from '../guide/Guide';
import { consoleNeedsRoom } from '../stage/spotlight';
import { IS_EMBEDDED, useStore, type State } from '../state/store';
import { Analysis, Player, RunConsole, RunStage } from './panels';
import { Settings } from './Settings';
import styles from './Workspace.module.css';

/** Says which step is drawn, which the slider runs ahead of. Its children are not drawn again with it. */
function Main({ children }: { children: ReactNode }): ReactNode {
  const step = useStore((state) => state.snapshot?.step);
  return (
    <main className={styles.workspace} data-step={step}>
      {children}
    </main>
  );
}

export function Workspace(): ReactNode {
  const isNarrow = useIsNarrow();
  const isRunView = useStore((state) => state.view === 'run');
  const isOpen = useStore((state) => state.opening > 0);
  return (
    <Main>
      {isOpen && (isNarrow ? <Stacked isRunView={isRunView} /> : <SideBySide isRunView={isRunView} />)}
      {isOpen && isRunView && (
        <div className={styles.player}>
          <Player />
        </div>
      )}
    </Main>
  );
}

function SideBySide({ isRunView }: { isRunView: boolean }): ReactNode {
  return (
    <Group className={styles.panels}>
      <Panel defaultSize="42%" minSize="15%">
        <Group orientation="vertical">
          <Panel id="editor" minSize="15%">
            <EditorPanel />
          </Panel>
          {isRunView && (
            <>
              <Separator className={styles.separator} aria-label="Height of the editor" />
              <FittingConsole />
            </>
          )}
        </Group>
      </Panel>
      <Separator className={styles.separator} aria-label="Width of the editor" />
      <Panel minSize="35%">
        <div className={styles.column}>
          {isRunView && <Guide />}
          <div className={styles.stage}>{isRunView ? <RunStage /> : <Analysis />}</div>
        </div>
      </Panel>
    </Group>
  );
}

/** When undefined, the console has the height that the user gave it. */
function consoleHeight({ snapshot, run, scenario, isOutputHidden }: State): string | undefined {
  // A prediction needs the whole program in view, and nothing has been printed yet.
  if (scenario.question && (!run || snapshot?.step === 0) && !scenario.stdin)
    return isOutputHidden ? '7.5rem' : '4.3rem';
  return consoleNeedsRoom(snapshot) && !isOutputHidden ? '46%' : undefined;
}

function FittingConsole(): ReactNode {
  const handle = usePanelRef();
  const height = useStore(consoleHeight);
  useEffect(() => {
    if (height === undefined) return undefined;
    let restore: (() => void) | undefined;
    // A panel that has only just appeared has no size until the next frame.
    const frame = requestAnimationFrame(() => {
      const usual = handle.current?.getSize().asPercentage;
      handle.current?.resize(height);
      restore = () => handle.current?.resize(`${usual}%`);
    });
    return () => {
      cancelAnimationFrame(frame);
      restore?.();
    };
  }, [height, handle]);
  return (
    <Panel id="console" panelRef={handle} defaultSize="28%" minSize="4rem">
      <RunConsole />
    </Panel>
  );
}

function Stacked({ isRunView }: { isRunView: boolean }): ReactNode {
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
