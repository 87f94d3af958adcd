import { compareCompilers, PROFILES, type Comparison, type CompilerId } from '../engine';
import { describeEntry } from '../engine/profiles';
import { dialectFor } from '../scenario/schema';
import { readRequests } from './input';
import type { RunOptions } from './options';
import { formatDialog, formatEnding, formatFinding, indent, printJson } from './report';

export interface CompareOptions extends RunOptions {
  compilers?: CompilerId[];
}

export function compare(file: string, options: CompareOptions): void {
  const [request] = readRequests([file], options);
  const others = options.compilers ?? PROFILES.map(({ id }) => id);
  // The others are set against the first, so --compiler chooses that one.
  const compilers = new Set(options.compiler ? [options.compiler, ...others] : others);
  const comparison = compareCompilers(request, [...compilers]);
  if (options.json) printJson(comparison);
  else console.log([...formatGroups(file, comparison), ...formatPartings(comparison)].join('\n\n'));
}

function formatGroups(file: string, { groups }: Comparison): string[] {
  return groups.map(({ runs }) => {
    const [{ result }] = runs;
    const parts = [
      formatEnding(result),
      result.stdout && indent(result.stdout, 'stdout | '),
      result.stderr && indent(result.stderr, 'stderr | '),
      formatDialog(result),
      ...result.findings.map((finding) => formatFinding(file, finding)),
    ];
    const names = runs.map(({ compiler, std }) => `${compiler} (${std})`);
    return `${names.join(', ')}\n${indent(parts.filter(Boolean).join('\n'))}`;
  });
}

function formatPartings({ groups, partings }: Comparison): string[] {
  if (groups.length === 1) return ['These compilers agree.'];
  return partings
    .filter(({ sides }) => sides[0].group === 0)
    .map(({ sides, summary, rule }) => {
      const line = sides[0].line || sides[1].line;
      const heading = `${sides[0].compiler} and ${sides[1].compiler} part${line ? ` at line ${line}` : ''}`;
      const evidence = sides.flatMap(({ compiler, group }) => {
        const entry = rule && describeEntry(dialectFor(groups[group].runs[0]).profile, rule);
        return entry ? `${rule} on ${compiler} (${entry.evidence.grade}): ${entry.evidence.source}` : [];
      });
      return `${heading}\n${indent([summary, ...evidence].join('\n'))}`;
    });
}
