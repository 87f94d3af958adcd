import { Check, Pencil } from 'lucide-react';
import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { useIsHandheld } from '../controls/use-media';
import { editSource } from '../state/editing';
import { IS_EMBEDDED, useStore, type State } from '../state/store';
import { useAnnotations } from './annotations';
import { CodeView } from './CodeView';
import styles from './editor.module.css';
import { LibrarySource } from './LibrarySource';
import './marks.css';
import type { EditorHandle, MonacoEditorProps } from './MonacoEditor';
import { Problems } from './Problems';

function useMonaco(isWanted: boolean): ComponentType<MonacoEditorProps> | undefined {
  const [loaded, setLoaded] = useState<{ MonacoEditor: ComponentType<MonacoEditorProps> }>();
  // It is large, so the engine has the network to itself until the first run is shown.
  const isEngineUp = useStore((state) => state.status !== 'running');
  useEffect(() => {
    if (!isWanted || !isEngineUp || loaded) return;
    import('./MonacoEditor').then(setLoaded, () => {
      // The plain editor does the job.
    });
  }, [isWanted, isEngineUp, loaded]);
  return isWanted ? loaded?.MonacoEditor : undefined;
}

function savingLabel({ hasUnsavedWork, draft }: State): string {
  if (hasUnsavedWork) return 'Not saved';
  return draft ? 'Saved in this browser' : '';
}

export function EditorPanel(): ReactNode {
  const source = useStore((state) => state.scenario.source);
  const opening = useStore((state) => state.opening);
  const saving = useStore(savingLabel);
  const isRunning = useStore((state) => state.status === 'running');
  const annotations = useAnnotations();
  const handle = useRef<EditorHandle>(null);
  const Monaco = useMonaco(!useIsHandheld() && !IS_EMBEDDED);
  const [isTyping, setIsTyping] = useState(false);

  function body(): ReactNode {
    if (isTyping) return <PlainEditor source={source} />;
    if (Monaco) return <Monaco key={opening} ref={handle} source={source} {...annotations} />;
    return <CodeView label="main.cpp" source={source} {...annotations} />;
  }

  return (
    <section className={`card ${styles.panel}`} aria-label="Editor" tabIndex={-1}>
      <div className={styles.heading}>
        <h2>main.cpp</h2>
        {isRunning && <span className={styles.running}>Running…</span>}
        <span className={styles.saving}>{saving}</span>
        {!IS_EMBEDDED && (isTyping || !Monaco) && (
          <button type="button" className="button quiet" onClick={() => setIsTyping(!isTyping)}>
            {isTyping ? <Check /> : <Pencil />}
            {isTyping ? 'Done' : 'Edit'}
          </button>
        )}
      </div>
      <div className={styles.body}>{body()}</div>
      {!isTyping && <LibrarySource />}
      <Problems diagnostics={annotations.diagnostics} onGoTo={(line, column) => handle.current?.goTo(line, column)} />
    </section>
  );
}

const focus = (element: HTMLElement | null): void => element?.focus();

function PlainEditor({ source }: { source: string }): ReactNode {
  return (
    <textarea
      ref={focus}
      className={styles.plain}
      aria-label="C++ source"
      value={source}
      onChange={({ target }) => editSource(target.value)}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      autoCorrect="off"
    />
  );
}
