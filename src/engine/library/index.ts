// The headers in include/, bundled as text.
import type { LibraryFiles } from '../syntax';
import { explainMissingHeader } from './missing-headers';

const FOLDER = './include/';
const files = import.meta.glob<string>('./include/**', { query: '?raw', import: 'default', eager: true });
const sources = new Map(Object.entries(files).map(([path, text]) => [path.slice(FOLDER.length), text]));

export const librarySource = (name: string): string | undefined => sources.get(name);

/** Internal headers, whose names start with `__`, are among them. */
export const headerNames = (): string[] => [...sources.keys()];

const isStandard = (name: string): boolean => /^[a-z_]+$/.test(name) && !name.startsWith('__');

let index: { wordsOf: Map<string, Set<string>>; includersOf: Map<string, string[]> } | undefined;

function buildIndex(): NonNullable<typeof index> {
  const includersOf = new Map<string, string[]>();
  const wordsOf = new Map<string, Set<string>>();
  for (const [name, text] of sources) {
    wordsOf.set(name, new Set(text.replace(/\/\/.*/g, '').match(/\w+/g)));
    for (const [, included] of text.matchAll(/^#\s*include <(.+?)>/gm))
      includersOf.set(included, [...(includersOf.get(included) ?? []), name]);
  }
  return { wordsOf, includersOf };
}

/** Those that have the word in their code, or include one that has. It is far quicker to find out than to parse. */
export function standardHeadersMentioning(word: string): string[] {
  const { wordsOf, includersOf } = (index ??= buildIndex());
  // Macros make `sqrtf` and `sqrtl` from `sqrt`.
  const forms = [word, word.replace(/[fl]$/, '')];
  const found = new Set(headerNames().filter((name) => forms.some((form) => wordsOf.get(name)?.has(form))));
  // The set grows while it is read.
  for (const name of found) for (const includer of includersOf.get(name) ?? []) found.add(includer);
  return headerNames().filter((name) => found.has(name) && isStandard(name));
}

export const LIBRARY: LibraryFiles = {
  source: librarySource,
  explainMissing: (name, isQuoted, dialect) => explainMissingHeader(name, isQuoted, dialect, headerNames()),
};
