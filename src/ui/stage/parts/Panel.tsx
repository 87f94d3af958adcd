import type { ReactElement, ReactNode } from 'react';
import type { Tone } from '../vocabulary';
import styles from './parts.module.css';

interface PanelProps {
  name: string;
  /** Beside the name. */
  summary?: ReactNode;
  /** Set on the panel where the action is. */
  tone?: Tone;
  className?: string;
  children: ReactNode;
}

export function Panel({ name, summary, tone, className = '', children }: PanelProps): ReactElement {
  return (
    <section aria-label={name} className={`${styles.panel} ${className}`} data-tone={tone ?? 'plain'}>
      <div className={styles.heading}>
        <h2>{name}</h2>
        {summary}
      </div>
      {children}
    </section>
  );
}
