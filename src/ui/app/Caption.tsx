import { AArrowDown, AArrowUp, ExternalLink, EyeOff, Minimize2, QrCode } from 'lucide-react';
import type { ReactNode, SyntheticEvent } from 'react';
import { dialectFor } from '../../scenario/schema';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { currentLinks } from '../state/sharing';
import { IS_EMBEDDED, useStore } from '../state/store';
import styles from './Toolbar.module.css';

/** The link is made when it is reached for, so that playing does not compress the program at every step. */
function aimAtThisStep({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  currentTarget.href = currentLinks().page;
}

/** Takes the toolbar's place when presenting and in the bare player: what is shown, and on which compiler. */
export function Caption(): ReactNode {
  const title = useStore((state) => state.scenario.title);
  const { profile, standard } = useStore((state) => dialectFor(state.scenario));
  const isPresenting = useStore((state) => state.isPresenting);
  const isOutputHidden = useStore((state) => state.isOutputHidden);
  return (
    <header className={styles.caption}>
      <h1>{title || 'Unwind'}</h1>
      <p className="soft">
        {profile.name} · {standard.toUpperCase()}
      </p>
      <div className={styles.extras}>
        {isPresenting && (
          <>
            <ActionButton action={ACTIONS.smaller} icon={AArrowDown} isIconOnly className="quiet" />
            <ActionButton action={ACTIONS.larger} icon={AArrowUp} isIconOnly className="quiet" />
            <ActionButton
              action={ACTIONS.hideOutput}
              icon={EyeOff}
              isIconOnly
              className="quiet"
              aria-pressed={isOutputHidden}
            />
            <ActionButton action={ACTIONS.qr} icon={QrCode} isIconOnly className="quiet" />
            <ActionButton action={ACTIONS.stopPresenting} icon={Minimize2} isIconOnly className="quiet" />
          </>
        )}
        {IS_EMBEDDED && (
          <a
            className="button"
            href={location.pathname + location.hash}
            target="_blank"
            rel="noreferrer"
            onPointerDown={aimAtThisStep}
            onClick={aimAtThisStep}
          >
            Open in Unwind <ExternalLink />
          </a>
        )}
      </div>
    </header>
  );
}
