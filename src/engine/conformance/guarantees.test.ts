// Seeded sequences of edits, with each copy and each allocation failed in turn [container.requirements.general].
// An array models what the container should hold.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runProgram, type CompilerId } from '..';

const DRIVER = readFileSync(new URL('guarantees.cpp', import.meta.url), 'utf8');

const KINDS = {
  push: 'p',
  insert: 'i',
  insertCopies: 'n',
  insertRange: 'r',
  erase: 'e',
  resize: 'z',
  reserve: 'v',
  copy: 'c',
  assign: 'a',
};
type Kind = keyof typeof KINDS;

interface Edit {
  kind: Kind;
  index: number;
  count: number;
  value: number;
}

interface Subject {
  type: string;
  keys?: 'unique' | 'repeated';
  header?: string;
  /** The edits that change nothing when they fail. The others need only leave a sound container. */
  strong: Kind[];
}

const ALL = Object.keys(KINDS) as Kind[];
const FOR_KEYS: Kind[] = ['insert', 'insertRange', 'erase', 'copy', 'assign'];
const STRONG_FOR_KEYS: Kind[] = ['insert', 'erase', 'copy'];

const SUBJECTS: Subject[] = [
  { type: 'std::vector<Item>', strong: ['push', 'resize', 'reserve', 'copy'] },
  { type: 'std::deque<Item>', strong: ['push', 'copy'] },
  { type: 'std::list<Item>', strong: ALL.filter((kind) => kind !== 'assign') },
  { type: 'std::string', strong: ALL },
  { type: 'std::map<int, Item>', keys: 'unique', strong: STRONG_FOR_KEYS },
  { type: 'std::multiset<Item>', keys: 'repeated', strong: STRONG_FOR_KEYS },
  {
    type: 'std::unordered_set<Item, std::hash<int>>',
    keys: 'unique',
    header: 'unordered_set',
    strong: STRONG_FOR_KEYS,
  },
];

const ascending = (values: number[]) => [...values].sort((a, b) => a - b);
const runOf = ({ count, value }: Edit) => Array.from({ length: count }, (_, offset) => value + offset);

function editedSequence(items: number[], edit: Edit): number[] {
  const { kind, index, count, value } = edit;
  const copies = Array<number>(count).fill(value);
  const spliced = (added: number[], removed = 0) => [
    ...items.slice(0, index),
    ...added,
    ...items.slice(index + removed),
  ];
  return {
    push: [...items, value],
    insert: spliced([value]),
    insertCopies: spliced(copies),
    insertRange: spliced(runOf(edit)),
    erase: spliced([], count),
    resize: [...items, ...copies],
    reserve: items,
    copy: items,
    assign: runOf(edit),
  }[kind];
}

function editedKeys(keys: number[], edit: Edit, subject: Subject): number[] {
  if (edit.kind === 'erase') return keys.filter((key) => key !== edit.value);
  if (edit.kind === 'copy') return keys;
  const all = [...(edit.kind === 'assign' ? [] : keys), ...(edit.kind === 'insert' ? [edit.value] : runOf(edit))];
  return ascending(subject.keys === 'unique' ? [...new Set(all)] : all);
}

/** Each edit is fitted to the size that the earlier ones leave. */
function scriptsFor(subject: Subject, seed: number) {
  const edits = fc.record({
    kind: fc.constantFrom(...(subject.keys ? FOR_KEYS : ALL)),
    index: fc.nat(50),
    count: fc.nat(4),
    value: fc.integer({ min: 1, max: 12 }),
  });
  // A string has to outgrow its short form before it allocates.
  const length = subject.type === 'std::string' ? 30 : 9;
  const scripts = fc.noBias(fc.array(edits, { minLength: length, maxLength: length }));
  return fc.sample(scripts, { seed, numRuns: 3 }).map((script) => {
    let after: number[] = [];
    return script.map((drawn) => {
      const before = after;
      const index = drawn.index % (before.length + 1);
      const count = drawn.kind === 'erase' ? Math.min(drawn.count, before.length - index) : drawn.count;
      const edit = { ...drawn, index, count };
      after = subject.keys ? editedKeys(before, edit, subject) : editedSequence(before, edit);
      return { edit, before, after };
    });
  });
}

const COMPILERS: [CompilerId, number][] = [
  ['gcc', 1],
  ['clang', 2],
  ['vs2022', 3],
  ['gcc4', 4],
];

describe.each(COMPILERS)('%s', (compiler, seed) => {
  test.each(SUBJECTS.filter(({ header }) => !header || compiler !== 'gcc4'))('$type', (subject) => {
    const scripts = scriptsFor(subject, seed);
    const lineOf = ({ kind, index, count, value }: Edit) => `${KINDS[kind]} ${index} ${count} ${value}\n`;
    const result = runProgram({
      compiler,
      source: `#include <${subject.header ?? 'new'}>\n${DRIVER}
        typedef ${subject.type} Subject;
        int main() { run<Subject>(${subject.keys ? 'editKeys' : 'editSequence'}<Subject>); }`,
      stdin: scripts.map((steps) => steps.map(({ edit }) => lineOf(edit)).join('')).join('. 0 0 0\n'),
    });
    expect(result.outcome, JSON.stringify(result.diagnostics) + result.stderr).toBe('exit');
    expect(result.findings).toEqual([]);

    const lines = result.stdout.trimEnd().split('\n');
    expect(lines.pop()).toBe('left 0 0');
    expect(lines.some((line) => line.startsWith('failed'))).toBe(true);

    for (const { edit, before, after } of scripts.flat()) {
      // The real libc++ keeps the elements that resize had made when one fails.
      const isStrong =
        subject.strong.includes(edit.kind) &&
        !(compiler === 'clang' && subject === SUBJECTS[0] && edit.kind === 'resize');
      for (let outcome = ''; outcome !== 'done';) {
        const words = lines.shift()!.split(' ');
        const [size, liveItems, ...printed] = words.slice(1).map(Number);
        const contents = subject.header ? ascending(printed) : printed;
        const context = `${edit.kind} ${JSON.stringify(edit)} on [${before.join(', ')}]`;
        outcome = words[0];
        expect(contents, context).toHaveLength(size);
        expect(liveItems, context).toBe(subject.type.includes('Item') ? size : 0);
        if (outcome === 'done') expect(contents, context).toEqual(after);
        else if (isStrong) expect(contents, context).toEqual(before);
      }
    }
    expect(lines).toEqual([]);
  });
});
