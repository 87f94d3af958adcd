import type { ReactNode } from 'react';
import { useStore } from '../state/store';
import { CodeView } from './CodeView';
import styles from './editor.module.css';

/** Opens under the program while the run is inside a library function that can be stepped through. */
export function LibrarySource(): ReactNode {
  const snapshot = useStore(({ view, snapshot }) => (view === 'run' && snapshot?.excerpt ? snapshot : undefined));
  if (!snapshot?.excerpt) return null;
  const { source, line } = snapshot.excerpt;
  return (
    <div className={styles.library}>
      <div className={styles.heading}>
        <h3>{snapshot.frames.at(-1)?.name}</h3>
        <span>in the library</span>
      </div>
      <CodeView label="Library source" source={source} marks={[{ line, kind: 'current' }]} focusLine={line} />
    </div>
  );
}
