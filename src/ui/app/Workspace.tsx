import type { ReactNode } from 'react';
import { useIsNarrow } from '../controls/use-media';
import { useStore } from '../state/store';
import { Columns } from './Columns';
import { Player } from './panels';
import { Stacked } from './Stacked';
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
      {isOpen && (isNarrow ? <Stacked isRunView={isRunView} /> : <Columns isRunView={isRunView} />)}
      {isOpen && isRunView && (
        <div className={styles.player}>
          <Player />
        </div>
      )}
    </Main>
  );
}
