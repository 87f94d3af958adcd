// The versions of pages that checkpoints hold. One that differs little from its successor is kept as only the
// differences, so that writes scattered over much memory do not make each checkpoint a copy of all of it.
import { newContents, newPage, type Page, PAGE_BYTES, type PageContents, UNIFORM } from './pages';

const MOST_CHANGED_WORDS = 128;
/** Bounds the undoing that a seek does for one page. */
const MOST_WORDS_IN_HISTORY = 1024;
/** Dropping a checkpoint does not free the history that an older one needs, so that has a budget of its own. */
const MOST_PINNED_BYTES = 50_000_000;
const EMPTY_VERSION_BYTES = 80;
/** With the room that a growing array keeps. */
const NUMBER_BYTES = 12;

export class PageVersions {
  private pinnedBytes = 0;
  /** Each replay writes many pages, and new buffers are slow to make. */
  private readonly spare: PageContents[] = [];
  private readonly nothing = newContents(0);

  /** A version that may be written. */
  successor(page: Page, epoch: number): Page {
    const copy = newPage(epoch, this.spare.pop());
    restoreInto(copy.words, page);
    if (page.epoch !== UNIFORM) copy.older = page;
    return copy;
  }

  /** No checkpoint may hold the page. */
  discard({ bytes, view, words }: Page): void {
    this.spare.push({ bytes, view, words });
  }

  /** The page will not change again. Returns the bytes that dropping the checkpoint before it would free. */
  seal(page: Page): number {
    const { older } = page;
    page.older = undefined;
    if (!older || older.undoTo !== undefined) return 0;
    const history = older.history ?? { newest: older.words, undo: [] };
    const { undo } = history;
    const undoTo = undo.length;
    const hasRoom = undoTo < 2 * MOST_WORDS_IN_HISTORY && this.pinnedBytes < MOST_PINNED_BYTES;
    if (!hasRoom || !appendDifferences(undo, older.words, page.words)) {
      if (!older.history) return PAGE_BYTES;
      this.pinnedBytes += PAGE_BYTES;
      return 0;
    }
    this.discard(older);
    ({ bytes: older.bytes, view: older.view, words: older.words } = this.nothing);
    older.undoTo = undoTo;
    older.history = page.history = history;
    history.newest = page.words;
    this.pinnedBytes += NUMBER_BYTES * (undo.length - undoTo);
    return EMPTY_VERSION_BYTES;
  }
}

/** Appends nothing, and returns false, if there are too many. */
function appendDifferences(undo: number[], older: Int32Array, newer: Int32Array): boolean {
  const start = undo.length;
  for (let index = 0; index < older.length; index++) {
    if (older[index] === newer[index] || undo.push(index, older[index]) <= start + 2 * MOST_CHANGED_WORDS) continue;
    undo.length = start;
    return false;
  }
  return true;
}

function restoreInto(words: Int32Array, { history, undoTo, words: own }: Page): void {
  if (!history || undoTo === undefined) return words.set(own);
  const { newest, undo } = history;
  words.set(newest);
  for (let index = undo.length - 2; index >= undoTo; index -= 2) words[undo[index]] = undo[index + 1];
}
