import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Tone } from '../vocabulary';
import styles from './parts.module.css';

interface BadgeProps {
  tone: Tone;
  icon?: LucideIcon;
  isSolid?: boolean;
  children: ReactNode;
}

/** A state in words, so that its colour is never the only signal. */
export function Badge({ tone, icon: Icon, isSolid = false, children }: BadgeProps): ReactElement {
  return (
    <span className={styles.badge} data-tone={tone} data-solid={isSolid}>
      {Icon && <Icon aria-hidden />}
      <span>{children}</span>
    </span>
  );
}
