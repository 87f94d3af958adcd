import { Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { openHome } from '../state/opening';
import styles from './App.module.css';

/** Shown in place of a program, so that nobody mistakes another one for what the link held. */
export function Refusal({ message }: { message: string }): ReactNode {
  return (
    <main className={`card ${styles.refusal}`}>
      <Unlink size="2em" />
      <h1>Nothing was opened</h1>
      <p role="alert">{message}</p>
      <button type="button" className="button primary" onClick={openHome}>
        Go to the playground
      </button>
    </main>
  );
}
