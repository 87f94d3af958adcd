// The versions of pages that checkpoints hold. One that differs little from its successor is kept as only the
// differences, so that writes scattered over much memory do not make each checkpoint a copy of all of it.
import { newContents, newPage, type Page, PAGE_BYTES, type PageContents, UNIFORM } from './pages';

const MOST_CHANGED_WORDS = 128;
const MOST_PATCHES_IN_A_ROW = 64;
/** Dropping a checkpoint does not free a patch that an older one leads through, so they have a budget of their own. */
const MOST_PINNED_BYTES = 50_000_000;
const PATCH_BYTES = 160;
const NUMBER_BYTES = 8;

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
    if (!older || older.patch) return 0;
    const mayPatch = older.patchesBehind < MOST_PATCHES_IN_A_ROW && this.pinnedBytes < MOST_PINNED_BYTES;
    const changes = mayPatch ? differences(older.words, page.words) : undefined;
    if (!changes) {
      if (older.patchesBehind === 0) return PAGE_BYTES;
      this.pinnedBytes += PAGE_BYTES;
      return 0;
    }
    this.discard(older);
    ({ bytes: older.bytes, view: older.view, words: older.words } = this.nothing);
    older.patch = { newer: page, changes };
    page.patchesBehind = older.patchesBehind + 1;
    this.pinnedBytes += PATCH_BYTES + NUMBER_BYTES * changes.length;
    return 0;
  }
}

function differences(older: Int32Array, newer: Int32Array): number[] | undefined {
  const changes: number[] = [];
  for (let index = 0; index < older.length; index++) {
    if (older[index] !== newer[index] && changes.push(index, older[index]) > 2 * MOST_CHANGED_WORDS) return undefined;
  }
  // A copy has no room to grow.
  return changes.slice();
}

function restoreInto(words: Int32Array, { patch, words: own }: Page): void {
  if (!patch) return words.set(own);
  const { newer, changes } = patch;
  restoreInto(words, newer);
  for (let index = 0; index < changes.length; index += 2) words[changes[index]] = changes[index + 1];
}
