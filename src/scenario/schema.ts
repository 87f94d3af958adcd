// A scenario is a program with everything needed to show it again. Links, drafts and lessons all carry one.
import * as v from 'valibot';
import type { CompilerId, RunRequest } from '../engine';
import { dialectOf, findProfile, PROFILES, STANDARDS, type Dialect } from '../engine/profiles';

export const DEFAULT_COMPILER: CompilerId = 'gcc';
/** Bytes, for a source and for a link once inflated. */
export const SIZE_LIMIT = 1_000_000;
export const MOST_CHOICES = 12;
export const MOST_STEP_NOTES = 200;

/** Bad input, with a message that is fit to show. */
export class ScenarioError extends Error {}

const excerpt = (input: unknown): string => JSON.stringify(input ?? null).slice(0, 40);

export const unknownCompiler = (id: unknown): string =>
  `unknown compiler ${excerpt(id)}; this version has ${PROFILES.map((profile) => profile.id).join(', ')}`;

export const unknownStandard = (name: unknown): string =>
  `unknown standard ${excerpt(name)}; this version has ${STANDARDS.join(', ')}`;

const text = v.string('must be text');

function wholeNumber(least: number): v.GenericSchema<number> {
  const message = `must be a whole number from ${least}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
}

const count = v.pipe(wholeNumber(1), v.safeInteger('is too large'));

const compiler = v.custom<CompilerId>(
  (id) => typeof id === 'string' && findProfile(id) !== undefined,
  ({ input }) => `names an ${unknownCompiler(input)}`,
);

/** What a run must be like for a choice to be the right one. Every field that is given must hold. */
const expectation = v.object({
  /** Any one of these outcomes. */
  outcome: v.optional(v.array(text)),
  exitCode: v.optional(v.number()),
  /** Pieces of stdout, in this order. */
  prints: v.optional(v.array(text)),
  /** Pieces that stdout lacks. */
  omits: v.optional(v.array(text)),
  /** A piece of stderr or of the message box. */
  reports: v.optional(text),
  /** A kind of finding, or `none`. */
  finding: v.optional(text),
});

const question = v.object({
  prompt: text,
  /** Shown with the answer. */
  explanation: v.optional(text),
  /** Without choices, the student writes down the output. */
  choices: v.optional(
    v.pipe(v.array(v.object({ text, when: expectation })), v.maxLength(MOST_CHOICES, 'has too many items')),
  ),
});

/** Tied to an event, since the numbers of steps change with the compiler and with every edit. */
const stepNote = v.object({
  /** The kind of event. */
  on: text,
  /** A piece of the source line on which it happens. */
  at: v.optional(text),
  /** The name of the object, function, handler or exception type that the event concerns. */
  about: v.optional(text),
  /** Which of the events that fit, from 1. */
  nth: v.optional(count),
  /** The compilers on which the note is true. All, when absent. */
  compilers: v.optional(v.array(text)),
  text,
});

const scenario = v.object(
  {
    source: text,
    title: v.optional(text),
    notes: v.optional(text),
    compiler: v.optional(compiler, DEFAULT_COMPILER),
    std: v.optional(v.picklist(STANDARDS, ({ input }) => `names an ${unknownStandard(input)}`)),
    heap: v.optional(v.pipe(wholeNumber(0), v.safeInteger('is too large'))),
    failAlloc: v.optional(count),
    stdin: v.optional(text),
    maxSteps: v.optional(count),
    view: v.optional(v.picklist(['run', 'compare', 'sweep'], 'must be run, compare or sweep')),
    step: v.optional(wholeNumber(0)),
    compare: v.optional(v.pipe(v.array(compiler), v.maxLength(32, 'has too many items'))),
    hideOutput: v.optional(v.boolean('must be true or false')),
    question: v.optional(question),
    stepNotes: v.optional(v.pipe(v.array(stepNote), v.maxLength(MOST_STEP_NOTES, 'has too many items'))),
  },
  'is missing',
);

export type Scenario = v.InferOutput<typeof scenario>;
export type View = NonNullable<Scenario['view']>;
export type Expectation = v.InferOutput<typeof expectation>;
export type Question = v.InferOutput<typeof question>;
export type StepNote = v.InferOutput<typeof stepNote>;

/** Fields that this version does not know are dropped, so that later versions may add some. */
export function parseScenario(data: unknown): Scenario {
  const parsed = v.safeParse(scenario, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  throw new ScenarioError(`“${v.getDotPath(issue) ?? 'source'}” ${issue.message.slice(0, 200)}`);
}

export function dialectFor({ compiler, std }: Pick<Scenario, 'compiler' | 'std'>): Dialect {
  return dialectOf(findProfile(compiler)!, std);
}

export function requestOf({ source, compiler, std, heap, failAlloc, stdin, maxSteps }: Scenario): RunRequest {
  return { source, compiler, std, heap, failAlloc, stdin, maxSteps };
}
