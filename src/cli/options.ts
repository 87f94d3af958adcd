import { InvalidArgumentError, type Command } from 'commander';
import type { CompilerId, Standard } from '../engine';
import { findProfile, PROFILES, STANDARDS } from '../engine/profiles';
import { DEFAULT_COMPILER, unknownCompiler, unknownStandard } from '../scenario/schema';
import { parseCount, parseSize } from '../scenario/sizes';
import { UsageError } from './usage-error';

export const DEFAULT_PORT = 4173;

export interface RunOptions {
  compiler?: CompilerId;
  std?: Standard;
  heap?: number;
  failAlloc?: number;
  input?: string;
  maxSteps?: number;
  json?: boolean;
  explain?: boolean;
}

export function withRunOptions(command: Command): Command {
  const compilers = PROFILES.map(({ id, name, standards }) => `  ${id.padEnd(12)}${name} (${standards.join(', ')})`);
  return command
    .option('--compiler <id>', `one of those below (default: ${DEFAULT_COMPILER})`, parseCompiler)
    .option('--std <standard>', "such as c++17 (default: the compiler's first)", parseStandard)
    .option('--heap <size>', 'bytes, or a size such as 64K or 2G', parseHeap)
    .option('--fail-alloc <n>', 'fail the Nth attempt to allocate, from 1', parsePositive)
    .option('--input <file>', "the program's standard input, or - to pass on ours")
    .option('--max-steps <n>', 'stop after this many steps (default: 5000000)', parsePositive)
    .option('--json', 'print results as JSON, one a line')
    .addHelpText('after', `\nCompilers:\n${compilers.join('\n')}`);
}

function parseCompiler(id: string): CompilerId {
  const profile = findProfile(id);
  if (!profile) throw new UsageError(unknownCompiler(id));
  return profile.id;
}

export const parseCompilers = (ids: string): CompilerId[] => ids.split(',').map((id) => parseCompiler(id.trim()));

function parseStandard(name: string): Standard {
  // C++03 corrected the wording of C++98, and compilers treat them as one.
  const wanted = name.toLowerCase().replace('++03', '++98');
  const standard = STANDARDS.find((known) => known === wanted || known === `c++${wanted}`);
  if (!standard) throw new UsageError(unknownStandard(name));
  return standard;
}

const required =
  (parse: (text: string) => number | undefined, advice: string) =>
  (text: string): number => {
    const value = parse(text);
    if (value === undefined) throw new InvalidArgumentError(advice);
    return value;
  };

const parseHeap = required(parseSize, 'Give bytes, or a size such as 64K or 2G.');
const parsePositive = required(parseCount, 'Give a whole number from 1.');

export const parsePort = required(
  (text) => (/^\d+$/.test(text) && Number(text) <= 65535 ? Number(text) : undefined),
  'Give a number from 0 to 65535.',
);

export function parseBase(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError('Give an address that starts with https:// or http://.');
  }
  return new URL(text).href.replace(/#.*/, '');
}
