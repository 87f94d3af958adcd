// Names the profile entry behind a parting. An event's own `rule` is certain. Otherwise the entries on which the two
// compilers differ are matched against what each run was doing.
import { describeEntries, type EntryPath } from '../profiles';
import type { TraceEvent } from '../trace/events';
import type { Moment } from '../trace/recording';
import { both, type Pair, type Run } from './run';

function differingEntries(runs: Pair<Run>): Set<EntryPath> {
  const [one, other] = both(runs, ({ profile }) => describeEntries(profile));
  return new Set(
    one.filter(({ value }, index) => String(value) !== String(other[index].value)).map(({ path }) => path),
  );
}

/** Each is tried on the line that one compiler rejects, followed by its message. */
const COMPILE_CLUES: [EntryPath, RegExp][] = [
  ['library.hasMfc', /\bafx|\bAfx|\bC\w*Exception\b|DEBUG_NEW/],
  ['allocation.constantNegativeLengthIsError', /\bnew\b.*\[\s*-/],
  ['allocation.hasMicrosoftHandlers', /_set_new_(mode|handler)|_callnewh/],
  ['exceptions.handlerFunctionsInStd', /std::set_(terminate|unexpected|new_handler)/],
  ['exceptions.keepsUnexpectedInCpp17', /unexpected\s*\(/],
  ['exceptions.acceptsDynamicSpecificationsInCpp17', /\)\s*(const\s*)?throw\s*\(\s*\w/],
  ['exceptions.badAllocTakesText', /bad_alloc\s*\(\s*[^\s)]/],
  ['exceptions.exceptionTakesText', /\bexception\s*\(\s*[^\s)]/],
  ['exceptions.castErrorsDeriveFromException', /bad_(cast|typeid)/],
  ['language.acceptsVoidMain', /void\s+main/],
  ['language.narrowingIsError', /narrow/],
  ['language.variableLengthArrays', /\w\s*\[\s*[a-z_]\w*\s*\][^]*constant/i],
  ['language.temporaryBindsToLvalueReference', /reference.*(temporary|rvalue)/],
  ['library.hasMakeUniqueInCpp11', /make_unique/],
  ['platform.system', /windows\.h|stdafx|_tmain|conio|unistd/],
];

export function compileCause(runs: Pair<Run>, rejection: string): EntryPath | undefined {
  const differing = differingEntries(runs);
  const clue = COMPILE_CLUES.find(([path, pattern]) => differing.has(path) && pattern.test(rejection));
  if (clue) return clue[0];
  const lacks = runs.some(({ profile }) => profile.language.missing.some((feature) => rejection.includes(feature)));
  return lacks && differing.has('language.missing') ? 'language.missing' : undefined;
}

/** What both runs were doing when they parted. */
interface Scene {
  events: TraceEvent[];
  source: string;
}

type Clue = (scene: Scene) => boolean;

const saw =
  (kind: TraceEvent['kind']): Clue =>
  ({ events }) =>
    events.some((event) => event.kind === kind);
const reads =
  (pattern: RegExp): Clue =>
  ({ source }) =>
    pattern.test(source);
const all =
  (...clues: Clue[]): Clue =>
  (scene) =>
    clues.every((clue) => clue(scene));
const destroys =
  (role: string): Clue =>
  ({ events }) =>
    events.some((event) => event.kind === 'destroy' && event.object.role === role);
const GROWS_VECTOR = /\b(push_back|emplace_back|insert|resize|reserve|capacity)\s*\(/;

/** The most telling come first. */
const RUN_CLUES: [EntryPath, Clue][] = [
  ['allocation.setNewHandlerAsserts', all(reads(/\bset_new_handler/), saw('abort'))],
  [
    'allocation.sizeOverflow',
    all(reads(/\bnew\b.*\[/), ({ events }) =>
      events.some((event) => event.kind === 'throw' && event.exception.type.includes('bad_array_new_length')),
    ),
  ],
  ['allocation.checksNewForNull', saw('new-null')],
  ['exceptions.unwindsWhenUncaught', saw('no-handler')],
  [
    'exceptions.dynamicSpecifications',
    ({ events }) => events.some((event) => 'barrier' in event && event.barrier.startsWith('throw')),
  ],
  ['exceptions.noexceptUnwinds', saw('barrier')],
  ['exceptions.catchAllCatchesFaults', all(saw('finding'), saw('catch'))],
  ['exceptions.castErrorsDeriveFromException', all(saw('throw'), reads(/dynamic_cast|typeid/))],
  ['exceptions.reportsUncaught', reads(/uncaught_exception/)],
  ['allocation.hasDefaultNewHandler', reads(/set_new_handler/)],
  ['exceptions.firstTerminateHandler', reads(/set_terminate/)],
  ['exceptions.firstUnexpectedHandler', reads(/set_unexpected/)],
  ['allocation.arrayDeleteOfNull', reads(/\bdelete\s*\[/)],
  ['allocation.deleteOfNull', reads(/\bdelete\b/)],
  ['library.vectorFirstBytes', reads(GROWS_VECTOR)],
  ['library.vectorGrowth', reads(GROWS_VECTOR)],
  ['library.relocation', reads(GROWS_VECTOR)],
  ['library.shortStringCapacity', reads(/\bcapacity\s*\(/)],
  ['language.argumentOrder', reads(/\w\s*\([^;]*(\)|\+\+|--)\s*,[^;]*(\(|\+\+|--)/)],
  ['language.parametersDestroyedBy', destroys('parameter')],
  ['language.elidesNamedReturnValue', reads(/\breturn\s+[a-z_]\w*\s*;/i)],
  ['language.alwaysOrdersShifts', reads(/<<[^;]*(\(|\+\+|--)[^;]*<<[^;]*(\(|\+\+|--)/)],
  ['language.argumentOrder', destroys('parameter')],
  ['layout.longSize', reads(/\blong\b|\bU?LONG_M/)],
  ['layout.pointerSize', reads(/\bsize_t\b|\bnpos\b|SIZE_MAX|max_size/)],
];

export interface Cause {
  rule?: EntryPath;
  /** In each run, the event that the rule decided, if there is one. */
  moments?: Pair<Moment | undefined>;
}

/** What a failed allocation led to in this window, if that is how the window ends. */
function sequelOfFailure(window: Moment[]): { failure: Moment; sequel?: Moment } | undefined {
  const index = window.findLastIndex(({ event }) => event.kind === 'allocate' || event.kind === 'allocation-failed');
  if (window[index]?.event.kind !== 'allocation-failed') return undefined;
  const sequel = window
    .slice(index)
    .find(
      ({ event }) =>
        event.kind === 'throw' || event.kind === 'new-null' || (event.kind === 'call-handler' && event.handler),
    );
  return { failure: window[index], sequel };
}

function allocationCause(runs: Pair<Run>, windows: Pair<Moment[]>, differing: Set<EntryPath>): Cause | undefined {
  const [one, other] = both(windows, sequelOfFailure);
  const failure = (one ?? other)?.failure;
  if (!failure) return undefined;
  const source = runs[0].sourceLine(failure.event.line);
  if (!one || !other) {
    // Either the size was computed differently, or one heap is larger, which no entry explains.
    const overflows =
      failure.event.kind === 'allocation-failed' &&
      failure.event.size >= 2 ** (8 * runs[one ? 0 : 1].profile.layout.pointerSize) - 1;
    return { rule: overflows ? 'allocation.sizeOverflow' : undefined, moments: [one?.failure, other?.failure] };
  }
  if (one.sequel?.event.kind === 'new-null' && other.sequel?.event.kind === 'new-null') return undefined;
  const rules: EntryPath[] = source.includes('nothrow')
    ? ['allocation.nothrowForm', 'allocation.failure']
    : ['allocation.failure', 'allocation.maxSizeThrowsBadLength'];
  const rule = rules.find((each) => differing.has(each));
  return rule && { rule, moments: [one.sequel, other.sequel] };
}

/** `windows` are the events of each run from where they last agreed up to where they differ. */
export function runCause(runs: Pair<Run>, windows: Pair<Moment[]>): Cause | undefined {
  const differing = differingEntries(runs);
  const allocation = allocationCause(runs, windows, differing);
  if (allocation) return allocation;
  const barriers = both(windows, (window) =>
    window.find(({ event }) => event.kind === 'barrier' && event.barrier.includes('noexcept')),
  );
  if (!barriers[0] !== !barriers[1]) {
    // For the other the function is not noexcept at all, through its standard or a feature that it lacks.
    const lacks = runs[barriers[0] ? 1 : 0].profile.language.missing.includes('implicit-noexcept-destructors');
    return { rule: lacks ? 'language.missing' : undefined, moments: barriers };
  }
  const events = windows
    .flatMap((window) => window.map(({ event }, index) => ({ event, age: window.length - index })))
    .sort((a, b) => a.age - b.age)
    .map(({ event }) => event);
  const stated = events.map(({ rule }) => [...differing].find((path) => path === rule)).find(Boolean);
  if (stated)
    return { rule: stated, moments: both(windows, (window) => window.findLast(({ event }) => event.rule === stated)) };
  const source = [...new Set(events.map(({ line }) => line))].map((line) => runs[0].sourceLine(line)).join('\n');
  const clue = RUN_CLUES.find(([path, fits]) => differing.has(path) && fits({ events, source }));
  return clue && { rule: clue[0] };
}
