import { Check, Copy } from 'lucide-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import styles from './dialogs.module.css';

export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [state, setState] = useState<'Copy' | 'Copied' | 'Press Ctrl+C'>('Copy');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setState('Copied');
    } catch {
      // There is no clipboard on plain http, or without permission.
      field.current?.select();
      setState('Press Ctrl+C');
    }
  }

  return (
    <div className={styles.labelled}>
      <label htmlFor={id}>{label}</label>
      <div className={styles.row}>
        <input ref={field} id={id} className={`field ${styles.mono}`} readOnly value={text} />
        <button type="button" className="button" aria-describedby={id} onClick={() => void copy()}>
          {state === 'Copied' ? <Check /> : <Copy />}
          <span aria-live="polite">{state}</span>
        </button>
      </div>
    </div>
  );
}
