// Writes docs/compilers.md. Its test keeps the file current.
import {
  commandLine,
  describeEntries,
  dialectOf,
  type EntryDescription,
  type Evidence,
  type Profile,
  PROFILES,
  type Section,
} from '.';

const INTRODUCTION = `# Compilers

Each compiler is a profile: data in \`src/engine/profiles/\`, with a grade and a source for every entry. Only GCC 12 and
Clang 19 were run. This page is generated from the profiles by \`npx vitest run src/engine/profiles/manual -u\`.`;

const GRADES = `## Evidence

In the tables, a compiler is followed by a grade's letter and the number of a [source](#sources).

| Letter | Grade | Meaning |
|---|---|---|
| M | measured | The real compiler was run. |
| P | published run | Someone reported the real compiler's output. |
| D | documented | The vendor's documentation, source or shipped files say so. |
| A | abi | Clang generates this code when it targets that compiler's ABI. |
| I | inferred | Reasoned from a related source or from general knowledge. It may be wrong. |`;

const ORIGINS = `The vendors' files were read in copies on GitHub: \`wisehead/gcc446\` (GCC 4.4.6), \`MicrosoftDocs/cpp-docs\`, \`microsoft/STL\`,
\`huangqinjin/ucrt\` and \`MiroKaku/ucxxrt\` (Microsoft's runtime), \`archaic-msvc/msvc1100\` (Visual C++ 2012), \`itsmattkc/MSVC600\`,
\`adzm/atlmfc\` (MFC 12) and \`earthsiege2/borland-cpp-ide\` (C++Builder 5).`;

const HEADINGS: Partial<Record<Section, string>> = {
  layout: 'Sizes and layout',
  language: 'The language',
  exceptions: 'Exceptions',
  allocation: 'Allocation',
  library: 'The standard library',
  platform: 'The platform',
  messages: 'Messages',
};

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
const table = (head: string[], rows: string[][]): string => [head, head.map(() => '---'), ...rows].map(row).join('\n');

function cell({ value, text, isPhrase }: EntryDescription): string {
  return isPhrase || typeof value !== 'string' || value === '' ? text : `\`${text.replaceAll('\n', '\\n')}\``;
}

function overview(profile: Profile): string[] {
  const { id, name, standards, defaultHeap } = profile;
  return [`\`${id}\``, name, standards.join(', '), `${defaultHeap / 1e9} GB`, `\`${commandLine(dialectOf(profile))}\``];
}

export function compilersManual(): string {
  const sources: string[] = [];
  const cite = ({ grade, source }: Evidence): string => {
    if (!sources.includes(source)) sources.push(source);
    return `${grade[0].toUpperCase()}${sources.indexOf(source) + 1}`;
  };
  const described = PROFILES.map(describeEntries);
  const sections = new Map<string, string[][]>();
  for (const [index, { path, title }] of described[0].entries()) {
    const byValue = new Map<string, string[]>();
    const add = (label: string, entry: EntryDescription): void => {
      byValue.set(cell(entry), [...(byValue.get(cell(entry)) ?? []), `${label} ${cite(entry.evidence)}`]);
    };
    for (const [each, { id, variants = {} }] of PROFILES.entries()) {
      add(id, described[each][index]);
      for (const [standard, variant] of Object.entries(variants)) {
        const entry = describeEntries(variant)[index];
        if (entry.text !== described[each][index].text) add(`${id} in ${standard}`, entry);
      }
    }
    const section = path.split('.')[0] as Section;
    const heading = HEADINGS[section] ?? section;
    const rows = [...byValue].map(([value, who], each) => [each === 0 ? title : '', value, who.join(', ')]);
    sections.set(heading, [...(sections.get(heading) ?? []), ...rows]);
  }
  return `${[
    INTRODUCTION,
    table(
      ['Id', 'Compiler', 'Standards, the default first', 'Default heap', 'The real command'],
      PROFILES.map(overview),
    ),
    GRADES,
    ...[...sections].map(([heading, rows]) => `## ${heading}\n\n${table(['Rule', 'Behaviour', 'Compilers'], rows)}`),
    `## Sources\n\n${sources.map((source, index) => `${index + 1}. ${source}`).join('\n')}`,
    ORIGINS,
  ].join('\n\n')}\n`;
}
