import { Pencil, QrCode } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { currentLinks, embedSnippet } from '../state/sharing';
import { useStore } from '../state/store';
import { Copyable } from './Copyable';
import styles from './dialogs.module.css';

export function ShareDialog(): ReactNode {
  const [links] = useState(currentLinks);
  const place = useStore(({ view, step }) => (view === 'run' ? `at step ${step + 1}` : `in ${ACTIONS[view].label}`));
  const isLocal = ['localhost', '127.0.0.1'].includes(location.hostname);
  return (
    <>
      <p className="soft">
        The link opens this program {place}, with its settings. It holds everything itself, and nothing is uploaded.
        {isLocal && ' This copy of Unwind is served on your computer, so its links open only here.'}
      </p>
      <Copyable label="Link" text={links.page} />
      <Copyable label="Player for a web page" text={embedSnippet(links)} />
      <div className={styles.buttons}>
        <ActionButton action={ACTIONS.qr} icon={QrCode} />
        <ActionButton action={ACTIONS.notes} icon={Pencil} />
      </div>
    </>
  );
}
