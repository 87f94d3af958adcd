import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Scenario } from '../../scenario/schema';
import { openDraft } from '../state/opening';
import { showDialog, useStore } from '../state/store';
import { deleteDraft, listDrafts, type Draft } from '../storage/drafts';
import styles from './dialogs.module.css';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Without a title, the first line that says something about the program. */
function nameOf({ title, source }: Scenario): string {
  const line = source.split('\n').find((each) => /\w/.test(each) && !/^\s*(#|using |int main\(\) *\{? *$)/.test(each));
  return (title || line?.trim() || 'Empty program').slice(0, 80);
}

export function DraftsDialog(): ReactNode {
  const [{ drafts, unreadable }, setList] = useState(listDrafts);
  const currentId = useStore((state) => state.draft?.id);

  function open(draft: Draft): void {
    showDialog(undefined);
    openDraft(draft);
  }

  function remove({ id, scenario }: Draft): void {
    if (!confirm(`Delete the draft “${nameOf(scenario)}”? This cannot be undone.`)) return;
    deleteDraft(id);
    setList(listDrafts());
  }

  return (
    <>
      <p className="soft">
        {drafts.length === 0 && 'No drafts yet. '}
        Whatever you type is saved here, in this browser only.
      </p>
      {unreadable > 0 && (
        <p role="alert">
          Stored drafts that are damaged or come from a newer version of Unwind: {unreadable}. They have been left
          untouched.
        </p>
      )}
      <ul className={styles.drafts}>
        {drafts.map((draft) => (
          <li key={draft.id} className={styles.row}>
            <button type="button" className={styles.draft} onClick={() => open(draft)}>
              <b>{nameOf(draft.scenario)}</b>
              <span className="soft">{draft.id === currentId ? 'open now' : TIME.format(draft.savedAt)}</span>
            </button>
            <button
              type="button"
              className="button quiet"
              aria-label={`Delete ${nameOf(draft.scenario)}`}
              disabled={draft.id === currentId}
              onClick={() => remove(draft)}
            >
              <Trash2 />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
