import type { ReactNode } from 'react';
import styles from './dialogs.module.css';

interface TextFieldProps {
  label: string;
  value: string | undefined;
  rows?: number;
  /** Undefined when emptied. */
  onChange: (text: string | undefined) => void;
}

export function TextField({ label, value = '', rows, onChange }: TextFieldProps): ReactNode {
  const Field = rows ? 'textarea' : 'input';
  return (
    <label className={styles.labelled}>
      {label}
      <Field
        className="field"
        rows={rows}
        value={value}
        onChange={({ target }) => onChange(target.value || undefined)}
      />
    </label>
  );
}
