import { CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Dialog } from '../../../engine';
import styles from './console.module.css';

/** A picture of the platform's message box. Its buttons are drawn, not pressed. */
export function MessageBox({ dialog }: { dialog: Dialog }): ReactElement {
  return (
    <div className={styles.box} role="figure" aria-label={`Message box: ${dialog.title}`}>
      <p className={styles.boxTitle}>{dialog.title}</p>
      <CircleX aria-hidden className={styles.boxIcon} />
      <p className={styles.boxText}>{dialog.text.trim().replace(/\n\s*\n/g, '\n')}</p>
      <p className={styles.boxButtons}>
        {dialog.buttons.map((button) => (
          <span key={button}>{button}</span>
        ))}
      </p>
    </div>
  );
}
