import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { keyLabel, type Action } from '../actions';

interface Props extends ComponentProps<'button'> {
  action: Action;
  icon?: LucideIcon;
  isIconOnly?: boolean;
}

export function ActionButton({ action, icon: Icon, isIconOnly, className = '', ...rest }: Props): ReactNode {
  const { label, keys, run } = action;
  return (
    <button
      type="button"
      className={`button ${className}`}
      aria-label={label}
      title={keys.length > 0 ? `${label} (${keyLabel(keys[0])})` : label}
      onClick={run}
      {...rest}
    >
      {Icon && <Icon />}
      {!isIconOnly && <span>{label}</span>}
    </button>
  );
}
