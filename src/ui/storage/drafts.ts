// Each draft has a key of its own, so that two tabs never rewrite a shared list.
import * as v from 'valibot';
import { parseScenario, type Scenario } from '../../scenario/schema';

const PREFIX = 'unwind.draft.';
const VERSION = 1;

const envelope = v.object({
  version: v.literal(VERSION),
  savedAt: v.pipe(
    v.number(),
    v.check((time) => !Number.isNaN(new Date(time).getTime())),
  ),
  lesson: v.optional(v.string()),
  scenario: v.unknown(),
});

export interface DraftContent {
  scenario: Scenario;
  /** The slug of the lesson that it began as. */
  lesson?: string;
}

export interface Draft extends DraftContent {
  id: string;
  savedAt: number;
  /** Exactly what was stored, to tell whether another tab has written since. */
  stored: string;
}

/** Undefined when it is missing, damaged or from a newer version. Such a draft is left as it is. */
export function readDraft(id: string): Draft | undefined {
  try {
    const stored = localStorage.getItem(PREFIX + id) ?? '';
    const { savedAt, lesson, scenario } = v.parse(envelope, JSON.parse(stored));
    return { id, stored, savedAt, lesson, scenario: parseScenario(scenario) };
  } catch {
    return undefined;
  }
}

function storedIds(): string[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Newest first. */
export function listDrafts(): { drafts: Draft[]; unreadable: number } {
  const ids = storedIds();
  const drafts = ids.flatMap((id) => readDraft(id) ?? []).sort((first, second) => second.savedAt - first.savedAt);
  return { drafts, unreadable: ids.length - drafts.length };
}

/** Replaces `previous`, unless another tab has changed it: then both are kept. Throws when the browser refuses. */
export function saveDraft({ scenario, lesson }: DraftContent, previous?: Draft): Draft {
  const savedAt = Date.now();
  const isOurs = previous && localStorage.getItem(PREFIX + previous.id) === previous.stored;
  const id = isOurs ? previous.id : savedAt.toString(36) + Math.random().toString(36).slice(2, 8);
  const stored = JSON.stringify({ version: VERSION, savedAt, lesson, scenario });
  localStorage.setItem(PREFIX + id, stored);
  return { id, stored, savedAt, lesson, scenario };
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
