import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deleteDraft, listDrafts, readDraft, saveDraft } from './drafts';

const items = new Map<string, string>();
const program = (source: string) => ({ scenario: { source, compiler: 'gcc' as const } });
const sources = () => listDrafts().drafts.map(({ scenario }) => scenario.source);

beforeEach(() => {
  items.clear();
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  });
});

afterEach(() => void vi.unstubAllGlobals());

test('a draft is replaced by its next save, and can be deleted', () => {
  const draft = saveDraft(program('two'), saveDraft(program('one')));
  expect(sources()).toEqual(['two']);
  deleteDraft(draft.id);
  expect(sources()).toEqual([]);
});

test('two tabs that edit one draft both keep their work', () => {
  const { id } = saveDraft(program('common'));
  const [first, second] = [readDraft(id), readDraft(id)];
  saveDraft(program('first tab'), first);
  saveDraft(program('second tab'), second);
  expect(sources().sort()).toEqual(['first tab', 'second tab']);
});

test('version 1 is read, newest first, and a later version is counted and left alone', () => {
  items.set('unwind.draft.a', '{"version":1,"savedAt":5,"scenario":{"source":"older"}}');
  items.set('unwind.draft.b', '{"version":1,"savedAt":9,"scenario":{"source":"newer"}}');
  items.set('unwind.draft.c', '{"version":2,"savedAt":10,"scenario":{"source":"future"}}');
  items.set('another.site', 'not ours');
  expect(sources()).toEqual(['newer', 'older']);
  expect(listDrafts().unreadable).toBe(1);
  expect(items.size).toBe(4);
});

test('a damaged draft never hides the others', () => {
  const { stored } = saveDraft(program('intact'));
  fc.assert(
    fc.property(fc.nat(stored.length), fc.nat(20), fc.string({ maxLength: 4 }), (at, removed, inserted) => {
      items.set('unwind.draft.damaged', stored.slice(0, at) + inserted + stored.slice(at + removed));
      const { drafts, unreadable } = listDrafts();
      expect(drafts.length + unreadable).toBe(2);
      expect(sources()).toContain('intact');
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});
