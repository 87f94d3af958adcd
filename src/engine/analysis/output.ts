// Finds where two runs first print something different, apart from addresses, sizes and wording.
import type { Profile } from '../profiles';
import type { Snapshot } from '../trace/snapshot';
import { both, type Pair, type Run } from './run';

type Stream = 'stdout' | 'stderr';

export interface OutputDifference {
  /** Absent for the run that has nothing more to print. */
  lines: Pair<string | undefined>;
  /** Where each has printed its line, or its last step. */
  steps: Pair<number>;
  /** Where each has printed the line before. */
  previousSteps: Pair<number>;
}

interface Line {
  text: string;
  /** In the stream. */
  offset: number;
}

const WHAT_TEXTS = /^(exception|bad|failedCast|nullTypeid|vector|string|stoi)/;
const LAST_WORDS = /^(terminate|unexpected|pureVirtual|abort$)/;
const ADDRESS = /^(0x[\da-f]+|[\dA-F]{8}|[\dA-F]{16})$/;
const NULL_ADDRESS = /^(0|0{8}|0{16}|\(nil\))$/;
/** Source that prints a vendor's text or a size. */
const PRINTS_DETAIL =
  /\b(what|name)\s*\(\s*\)|\b(sizeof|alignof|offsetof|__PRETTY_FUNCTION__|__FUNCSIG__|__FUNCTION__)\b/;
/** Each inquiry replays part of both runs. */
const MAX_INQUIRIES = 40;

function patternOf(profiles: Profile[], entries: RegExp, anyText: string): RegExp {
  const texts = profiles
    .flatMap(({ messages }) => Object.entries(messages))
    .flatMap(([name, text]) => (text && entries.test(name) ? [text] : []));
  const alternatives = [...new Set(texts)]
    .sort((a, b) => b.length - a.length)
    .map((text) =>
      text
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replaceAll('%zu', '\\d+')
        .replaceAll('%s', anyText)
        // libc++abi says "unexpected" after a violated specification.
        .replace('uncaught', '\\w+'),
    );
  return new RegExp(alternatives.join('|') || '$^', 'g');
}

/** What the program itself printed. Vendors' texts are blanked out at their full length, which keeps the offsets. */
function linesOf(run: Run, stream: Stream, profiles: Profile[]): Line[] {
  let printed = run.recording.result[stream];
  if (stream === 'stderr') {
    const cut =
      run.recording.result.outcome === 'abort' ? printed.search(patternOf([run.profile], LAST_WORDS, '[^]*')) : -1;
    if (cut >= 0) printed = printed.slice(0, cut);
  }
  const blanked = printed.replace(patternOf(profiles, WHAT_TEXTS, 'sto[a-z]+'), (text) => '\0'.repeat(text.length));
  return [...blanked.matchAll(/[^\n]*\n|[^\n]+/g)].map((match) => ({ text: match[0], offset: match.index }));
}

const tokensOf = (text: string): string[] => text.match(/\(nil\)|\0+|\w+|[^]/g) ?? [];

function isSameToken(a: string, b: string, printsFunctionsAsBool: boolean): boolean {
  if (a === b || (a.startsWith('\0') && b.startsWith('\0'))) return true;
  const isAddress = (token: string): boolean => ADDRESS.test(token) || (printsFunctionsAsBool && token === '1');
  return NULL_ADDRESS.test(a) || NULL_ADDRESS.test(b)
    ? NULL_ADDRESS.test(a) && NULL_ADDRESS.test(b)
    : isAddress(a) && isAddress(b);
}

/** The column in each at which they differ. */
function mismatch(texts: Pair<string>, profiles: Pair<Profile>): Pair<number> | undefined {
  if (texts[0] === texts[1]) return undefined;
  const [one, other] = both(profiles, ({ language }) => language.functionConvertsToVoidPointer);
  const tokens = both(texts, tokensOf);
  const [a, b] = tokens;
  const index = (a.length > b.length ? a : b).findIndex(
    (_, each) => !isSameToken(a[each] ?? '', b[each] ?? '', one !== other),
  );
  return index < 0 ? undefined : both(tokens, (list) => list.slice(0, index).join('').length);
}

function written({ console }: Snapshot, stream: Stream): number {
  const shown = console.chunks.reduce((sum, chunk) => sum + (chunk.stream === stream ? chunk.text.length : 0), 0);
  // What has scrolled away is not told apart by stream, and is nearly always stdout.
  return shown + (stream === 'stdout' ? console.omittedCharacters + console.unflushed.length : 0);
}

/** The first step at which the character at `offset` has been written. */
function stepThatShows({ recording }: Run, stream: Stream, offset: number): number {
  let [low, high] = [0, recording.result.steps - 1];
  while (offset >= 0 && low < high) {
    const middle = (low + high) >> 1;
    if (written(recording.snapshotAt(middle), stream) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The user's line that prints a detail, if that is what ran just before this step. */
function detailLine(run: Run, step: number): number | undefined {
  const { frames, event } = run.recording.snapshotAt(Math.max(step - 1, 0));
  const frame = frames.findLast(({ isLibrary }) => !isLibrary);
  const line = frame?.line ?? event.line;
  let statement = run.sourceLine(line);
  for (let next = line + 1; !statement.includes(';') && next < line + 5; next++) statement += run.sourceLine(next);
  return PRINTS_DETAIL.test(statement) || /\boperator (new|delete)/.test(frame?.name ?? '') ? line : undefined;
}

function differenceIn(runs: Pair<Run>, stream: Stream): OutputDifference | undefined {
  if (runs[0].recording.result[stream] === runs[1].recording.result[stream]) return undefined;
  const profiles = both(runs, ({ profile }) => profile);
  const outputs = both(runs, (run) => linesOf(run, stream, profiles));
  const excused = new Set<string>();
  for (let index = 0; index < Math.max(outputs[0].length, outputs[1].length); index++) {
    const lines = both(outputs, (output) => output.at(index));
    const texts = both(lines, (line) => line?.text ?? '');
    const columns = mismatch(texts, profiles);
    const shape = texts.join('\n').replace(/\d+/g, '0');
    if (!columns || excused.has(shape)) continue;
    const steps = both(runs, (run, side) =>
      stepThatShows(run, stream, (lines[side]?.offset ?? Infinity) + columns[side]),
    );
    const [one, other] = both(runs, (run, side) => lines[side] && detailLine(run, steps[side]));
    if (one !== undefined && one === other && excused.size < MAX_INQUIRIES) {
      excused.add(shape);
      continue;
    }
    return {
      steps,
      lines: both(
        lines,
        (line, side) =>
          line && runs[side].recording.result[stream].slice(line.offset, line.offset + line.text.length).trimEnd(),
      ),
      previousSteps: both(runs, (run, side) =>
        stepThatShows(run, stream, index === 0 ? -1 : outputs[side][index - 1].offset),
      ),
    };
  }
  return undefined;
}

export function outputDifference(runs: Pair<Run>): OutputDifference | undefined {
  const [out, error] = [differenceIn(runs, 'stdout'), differenceIn(runs, 'stderr')];
  return out && error && error.steps[0] < out.steps[0] ? error : (out ?? error);
}
