// The headers in include/, bundled as text.
import type { LibraryFiles } from '../syntax';
import { explainMissingHeader } from './missing-headers';

const FOLDER = './include/';
const files = import.meta.glob<string>('./include/**', { query: '?raw', import: 'default', eager: true });
const sources = new Map(Object.entries(files).map(([path, text]) => [path.slice(FOLDER.length), text]));

export const librarySource = (name: string): string | undefined => sources.get(name);

/** Internal headers, whose names start with `__`, are among them. */
export const headerNames = (): string[] => [...sources.keys()];

export const LIBRARY: LibraryFiles = {
  source: librarySource,
  explainMissing: (name, isQuoted, dialect) => explainMissingHeader(name, isQuoted, dialect, headerNames()),
};
