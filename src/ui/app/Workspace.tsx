import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useIsNarrow } from '../controls/use-media';
import { EditorPanel } from '../editor/EditorPanel';
import { Guide } from '../guide/Guide';
import { useStore } from '../state/store';
import { Analysis, Player, RunConsole, RunStage } from './panels';
import styles from './Workspace.module.css';

export function Workspace(): ReactNode {
  const isNarrow = useIsNarrow();
  const isRunView = useStore((state) => state.view === 'run');
  const isOpen = useStore((state) => state.opening > 0);
  return (
    <main className={styles.workspace}>
      {isOpen && (isNarrow ? <Stacked isRunView={isRunView} /> : <SideBySide isRunView={isRunView} />)}
      {isOpen && isRunView && (
        <div className={styles.player}>
          <Player />
        </div>
      )}
    </main>
  );
}

function SideBySide({ isRunView }: { isRunView: boolean }): ReactNode {
  return (
    <Group className={styles.panels}>
      <Panel defaultSize="39%" minSize="15%">
        <Group orientation="vertical">
          <Panel id="editor" minSize="15%">
            <EditorPanel />
          </Panel>
          {isRunView && (
            <>
              <Separator className={styles.separator} aria-label="Height of the editor" />
              <Panel id="console" defaultSize="28%" minSize="12%">
                <RunConsole />
              </Panel>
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

function Stacked({ isRunView }: { isRunView: boolean }): ReactNode {
  return (
    <div className={styles.stacked}>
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
