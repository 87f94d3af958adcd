import { useEffect, useState, type ReactNode } from 'react';
import { engine } from '../../worker/client';
import { reportEngineFailure } from '../state/running';
import { useStore } from '../state/store';
import { CodeView } from './CodeView';
import styles from './editor.module.css';
import { libraryExcerpt } from './library-excerpt';

/** Opens under the program while the run is inside a library function that can be stepped through. */
export function LibrarySource(): ReactNode {
  const frame = useStore(({ view, snapshot }) =>
    view === 'run' && !snapshot?.ending ? snapshot?.frames.at(-1) : undefined,
  );
  const file = frame?.isLibrary ? frame.file : undefined;
  const [loaded, setLoaded] = useState<{ file: string; source?: string }>();

  useEffect(() => {
    if (file) engine.librarySource(file).then((source) => setLoaded({ file, source }), reportEngineFailure);
  }, [file]);

  if (!frame || !loaded?.source || loaded.file !== file) return null;
  const { source, line } = libraryExcerpt(loaded.source, frame.line);
  return (
    <div className={styles.library}>
      <div className={styles.heading}>
        <h3>{frame.name}</h3>
        <span>in the library</span>
      </div>
      <CodeView label="Library source" source={source} marks={[{ line, kind: 'current' }]} focusLine={line} />
    </div>
  );
}
