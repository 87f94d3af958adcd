import { diffArrays } from 'diff';
import { formatNumber } from '../stage/format';

export interface DiffLine {
  /** `missing` is in the base only, and `skipped` stands for a run of lines. */
  kind: 'same' | 'added' | 'missing' | 'skipped';
  text: string;
}

const ADDRESS = /\b0x[\da-f]+\b|\b(?:00[\dA-F]{6}|0000[\dA-F]{12})\b/g;
const CONTEXT = 5;
const MAX_EDITS = 500;

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

function folded(kind: DiffLine['kind'], lines: string[]): DiffLine[] {
  const all = lines.map((text): DiffLine => ({ kind, text }));
  const keep = kind === 'same' ? CONTEXT : 4 * CONTEXT;
  if (all.length <= 2 * keep + 1) return all;
  const skipped: DiffLine = { kind: 'skipped', text: `${formatNumber(all.length - 2 * keep)} more lines` };
  return [...all.slice(0, keep), skipped, ...all.slice(-keep)];
}

/** `output` line by line against `base`. Lines that differ only in an address are the same. */
export function diffOutput(base: string, output: string): DiffLine[] {
  const [before, after] = [linesOf(base), linesOf(output)];
  const masked = (lines: string[]): string[] => lines.map((line) => line.replace(ADDRESS, '@'));
  const changes = diffArrays(masked(before), masked(after), { maxEditLength: MAX_EDITS });
  if (!changes) return [...folded('missing', before), ...folded('added', after)];
  let [inBefore, inAfter] = [0, 0];
  return changes.flatMap(({ added, removed, count }) => {
    if (!added) inBefore += count;
    if (!removed) inAfter += count;
    return removed
      ? folded('missing', before.slice(inBefore - count, inBefore))
      : folded(added ? 'added' : 'same', after.slice(inAfter - count, inAfter));
  });
}
