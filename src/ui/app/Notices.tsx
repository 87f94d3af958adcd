import { Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../state/notices';
import styles from './App.module.css';

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  if (notices.length === 0) return null;
  return (
    <aside className={styles.notices} aria-label="Messages">
      {notices.map(({ id, text, isError, action }) => (
        <div key={id} className={`card ${styles.notice}`} data-error={isError}>
          {isError ? <TriangleAlert /> : <Info />}
          <p role="alert">{text}</p>
          {action && (
            <button type="button" className="button primary" onClick={action.run}>
              {action.label}
            </button>
          )}
          <button type="button" className="button quiet" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X />
          </button>
        </div>
      ))}
    </aside>
  );
}
