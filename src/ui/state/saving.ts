import { saveDraft } from '../storage/drafts';
import { download } from './download';
import { dismiss, notify } from './notices';
import { getState, IS_EMBEDDED, setState } from './store';

/** What an entry of the browser's history remembers, so that a reload finds the draft without the address changing. */
export interface HistoryEntry {
  draft: string;
}

export function saveWork(): void {
  if (IS_EMBEDDED) return;
  const { scenario, lesson, draft: previous } = getState();
  try {
    const draft = saveDraft({ scenario, lesson: lesson?.slug }, previous);
    setState({ draft, hasUnsavedWork: false });
    dismiss('save');
    if ((history.state as HistoryEntry | null)?.draft !== draft.id) {
      history.replaceState({ draft: draft.id } satisfies HistoryEntry, '');
    }
  } catch {
    setState({ hasUnsavedWork: true });
    notify({
      id: 'save',
      isError: true,
      text: 'Your program could not be saved: this browser’s storage is full or switched off.',
      action: { label: 'Download it', run: download },
    });
  }
}

export function mayLeaveProgram(): boolean {
  return !getState().hasUnsavedWork || confirm('This program could not be saved. Leave it anyway?');
}

export function guardUnsavedWork(): void {
  addEventListener('beforeunload', (event) => getState().hasUnsavedWork && event.preventDefault());
}
