// What web pages, slides and word processors do to code, and how to undo it.
import { normalizeLineEnds } from './line-ends';

export interface PasteDamage {
  kind: 'line-numbers' | 'odd-spaces' | 'curly-quotes' | 'dashes' | 'html-entities';
  /** Of the first damage, counted from 1. The end column is exclusive. */
  line: number;
  column: number;
  endColumn: number;
  message: string;
}

interface Repair {
  kind: PasteDamage['kind'];
  start: number;
  end: number;
  text: string;
}

const CAUSES: Record<PasteDamage['kind'], string> = {
  'line-numbers': 'the line numbers were copied along with the code; remove them',
  'odd-spaces': 'this is a no-break or invisible space, as web pages use; C++ needs ordinary spaces',
  'curly-quotes': 'this is a curly quote, as web pages and word processors use; C++ needs straight quotes',
  dashes: "this is a typographic dash, as web pages and word processors use; C++ needs '-'",
  'html-entities': "the code was copied with HTML escapes such as '&lt;' in place of its symbols",
};

export function findPasteDamage(source: string): PasteDamage | undefined {
  const text = normalizeLineEnds(source);
  for (const find of FINDERS) {
    const [first] = find(text);
    if (!first) continue;
    const before = text.slice(0, first.start).split('\n');
    const column = before.at(-1)!.length + 1;
    const { kind, start, end } = first;
    return { kind, line: before.length, column, endColumn: column + end - start, message: CAUSES[kind] };
  }
  return undefined;
}

/** Strings and comments keep their text, and undamaged source comes back as it is. */
export function repairPaste(source: string): string {
  const text = normalizeLineEnds(source);
  const repaired = FINDERS.reduce((current, find) => applyRepairs(current, find(current)), text);
  return repaired === text ? source : repaired;
}

const FINDERS = [findLineNumbers, findEntities, findTypography];

function applyRepairs(source: string, repairs: Repair[]): string {
  const pieces = repairs.map(({ start, text }, index) => source.slice(repairs[index - 1]?.end ?? 0, start) + text);
  return pieces.join('') + source.slice(repairs.at(-1)?.end ?? 0);
}

const LINE_NUMBER = /^[^\S\n]*(\d+)(?:[.:)|](?!\d)|[^\S\n]\|)?[^\S\n]?/;
const MIN_NUMBERED_LINES = 3;

/** Rising numbers that start nearly every line, or that stand in a column of their own above the code. */
function findLineNumbers(source: string): Repair[] {
  const lines = [...source.matchAll(/^.+$/gm)].filter(([line]) => line.trim() !== '');
  const repairs: Repair[] = [];
  let bareNumbers = 0;
  let previous = -1;
  for (const [position, { 0: line, index }] of lines.entries()) {
    const match = LINE_NUMBER.exec(line);
    if (!match || Number(match[1]) <= previous || line[match[0].length] === ',') continue;
    previous = Number(match[1]);
    if (position === bareNumbers && match[0] === line) bareNumbers++;
    repairs.push({ kind: 'line-numbers', start: index, end: index + match[0].length, text: '' });
  }
  if (bareNumbers >= MIN_NUMBERED_LINES && repairs.length < lines.length) {
    return repairs.slice(0, bareNumbers).map((repair) => ({ ...repair, end: repair.end + 1 }));
  }
  const startsNumbered = repairs[0]?.start === lines[0]?.index;
  return startsNumbered && repairs.length >= Math.max(MIN_NUMBERED_LINES, lines.length * 0.8) ? repairs : [];
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", nbsp: ' ' };

/** `&lt;` can be C++, so only an escaped `#include` counts as evidence. */
function findEntities(source: string): Repair[] {
  if (!/^[ \t]*#include[ \t]*&lt;/m.test(source)) return [];
  return [...source.matchAll(/&(lt|gt|amp|quot|#39|nbsp);/g)].map(({ 0: entity, 1: name, index }) => ({
    kind: 'html-entities',
    start: index,
    end: index + entity.length,
    text: ENTITIES[name],
  }));
}

const PIECES = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$)|R"(?<delimiter>[^\s()\\]{0,16})\([^]*?(?:\)\k<delimiter>"|$)|\b\d[\w']*/,
    /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'/,
    /(?<double>["“”„](?:[^"“”\\\n]|\\.)*["“”]?)|(?<single>['‘’](?:[^'‘’\\\n]|\\.)*['‘’]?)/,
    /(?<space>[\u00A0\u2000-\u200A\u202F\u3000])|(?<invisible>[\u00AD\u200B-\u200F\u2060\uFEFF])|(?<dash>[–—−])/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

function findTypography(source: string): Repair[] {
  const repairs: Repair[] = [];
  for (const { 0: piece, index, groups } of source.matchAll(PIECES)) {
    const { double, single, space, invisible, dash } = groups!;
    const replace = (kind: Repair['kind'], offset: number, text: string): void =>
      void repairs.push({ kind, start: index + offset, end: index + offset + 1, text });
    if (space || invisible) replace('odd-spaces', 0, space ? ' ' : '');
    if (dash) replace('dashes', 0, dash === '—' ? '--' : '-');
    if (!double && !single) continue;
    for (const offset of new Set([0, piece.length - 1])) {
      if ((double ? '“”„' : '‘’').includes(piece[offset])) replace('curly-quotes', offset, double ? '"' : "'");
    }
  }
  return repairs;
}
