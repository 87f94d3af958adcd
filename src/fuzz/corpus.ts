import type { RunRequest } from '../engine';
import { LESSONS } from '../lessons/catalogue';

export interface Original extends Omit<RunRequest, 'compiler'> {
  name: string;
  /** Those on which it is known to mean something. */
  compilers: RunRequest['compiler'][];
}

type Expectations = Pick<RunRequest, 'std' | 'heap' | 'stdin'> & { expect: object };

const sources = import.meta.glob<string>('../engine/conformance/programs/**/*.cpp', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const records = import.meta.glob<Expectations | undefined>('../engine/conformance/programs/**/*.json', {
  import: 'default',
  eager: true,
});

function conformanceProgram(path: string): Original {
  const { std, heap, stdin, expect } = records[path.replace(/cpp$/, 'json')] ?? { expect: { gcc: {} } };
  const compilers = Object.keys(expect) as Original['compilers'];
  return { name: path.split('programs/')[1], source: sources[path], std, heap, stdin, compilers };
}

/** The programs that mutants are made from. */
export const CORPUS: Original[] = [
  ...Object.keys(sources).toSorted().map(conformanceProgram),
  ...LESSONS.map(({ slug, scenario: { source }, compilers, std, heap, stdin, failAlloc }) => ({
    name: `lesson ${slug}`,
    source,
    compilers,
    std,
    heap,
    stdin,
    failAlloc,
  })),
];
