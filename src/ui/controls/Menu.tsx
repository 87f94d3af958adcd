import { Check, ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { keyLabel, type Action } from '../actions';
import { getState } from '../state/store';
import styles from './Menu.module.css';

interface MenuProps {
  label: string;
  icon: LucideIcon;
  isWide?: boolean;
  children: ReactNode;
}

export function Menu({ label, icon: Icon, isWide, children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet" aria-label={label}>
        <Icon />
        <span>{label}</span>
        <ChevronDown className={styles.chevron} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          tabIndex={0}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => getState().dialog && event.preventDefault()}
        >
          <div className={isWide ? styles.columns : undefined}>{children}</div>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Group className={styles.group} aria-label={label}>
      <DropdownMenu.Label className={styles.label}>{label}</DropdownMenu.Label>
      {children}
    </DropdownMenu.Group>
  );
}

interface ItemProps {
  label: string;
  onSelect: () => void;
  /** Shown before the label. */
  number?: number;
  hint?: string;
  isCurrent?: boolean;
  staysOpen?: boolean;
}

export function MenuItem({ label, onSelect, number, hint, isCurrent, staysOpen }: ItemProps): ReactNode {
  const select = (event: Event): void => {
    if (staysOpen) event.preventDefault();
    onSelect();
  };
  return (
    <DropdownMenu.Item className={styles.item} onSelect={select} aria-current={isCurrent} textValue={label}>
      {number && <span className={styles.number}>{number}</span>}
      <span className={styles.text}>{label}</span>
      {hint && <kbd aria-hidden>{hint}</kbd>}
      {isCurrent && <Check />}
    </DropdownMenu.Item>
  );
}

export function MenuAction({ action, staysOpen }: { action: Action; staysOpen?: boolean }): ReactNode {
  const hint = action.keys.map(keyLabel)[0];
  return <MenuItem label={action.label} onSelect={action.run} hint={hint} staysOpen={staysOpen} />;
}
