import { LucideProvider } from 'lucide-react';
import { lazy, Suspense, useEffect, type DragEvent, type ReactNode } from 'react';
import { openFile } from '../state/opening';
import { IS_EMBEDDED, useStore } from '../state/store';
import styles from './App.module.css';
import { Caption } from './Caption';
import { Contained } from './Contained';
import { Notices } from './Notices';
import { Refusal } from './Refusal';
import { Toolbar } from './Toolbar';
import { Workspace } from './Workspace';

const Dialogs = lazy(() => import('../dialogs/Dialogs'));

function takeFile(event: DragEvent): void {
  if (IS_EMBEDDED || !event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  const file = event.dataTransfer.files.item(0);
  if (event.type === 'drop' && file) void openFile(file);
}

export function App(): ReactNode {
  const refusal = useStore((state) => state.refusal);
  const title = useStore((state) => (state.refusal ? undefined : state.scenario.title));
  const dialog = useStore((state) => state.dialog);
  const isBare = useStore((state) => state.isPresenting) || IS_EMBEDDED;
  const status = useStore((state) => state.status);

  useEffect(() => {
    document.title = title ? `${title} · Unwind` : 'Unwind';
  }, [title]);

  return (
    <LucideProvider size="1.15em">
      <div
        className={`app ${styles.app}`}
        data-status={refusal ? 'refused' : status}
        onDragOverCapture={takeFile}
        onDropCapture={takeFile}
      >
        {refusal ? (
          <Refusal message={refusal} />
        ) : (
          <>
            {isBare ? <Caption /> : <Toolbar />}
            <Workspace />
          </>
        )}
        <Notices />
      </div>
      {dialog && (
        <Contained name="dialog">
          <Suspense>
            <Dialogs name={dialog} />
          </Suspense>
        </Contained>
      )}
    </LucideProvider>
  );
}
