// The layout on a wide screen: the code on the left, and the stage on the right.
import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { EditorPanel } from '../editor/EditorPanel';
import { Guide } from '../guide/Guide';
import { consoleNeedsRoom } from '../stage/spotlight';
import { visibleResult } from '../state/secrets';
import { useStore, type State } from '../state/store';
import { Analysis, RunConsole, RunStage } from './panels';
import styles from './Workspace.module.css';

const CONSOLE_HEIGHTS = { oneLine: '4.3rem', revealButton: '7.5rem', usual: '28%', roomy: '46%' };

export function Columns({ isRunView }: { isRunView: boolean }): ReactNode {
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
function consoleHeight(state: State): string | undefined {
  const { snapshot, scenario, isOutputHidden } = state;
  // A prediction needs the whole program in view, and nothing has been printed yet.
  if (scenario.question && (!visibleResult(state) || snapshot?.step === 0) && !scenario.stdin)
    return isOutputHidden ? CONSOLE_HEIGHTS.revealButton : CONSOLE_HEIGHTS.oneLine;
  return consoleNeedsRoom(snapshot) && !isOutputHidden ? CONSOLE_HEIGHTS.roomy : undefined;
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
    <Panel id="console" panelRef={handle} defaultSize={CONSOLE_HEIGHTS.usual} minSize="4rem">
      <RunConsole />
    </Panel>
  );
}
