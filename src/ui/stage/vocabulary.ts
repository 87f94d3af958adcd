// The words for the engine's enumerations, shared by the panels so that a thing has one name everywhere.
import type { Ending, FindingKind, HandlerSlot, Life, MatchReason, Outcome, TerminateCause } from '../../engine';
import { findProfile, type CompilerId } from '../../engine/profiles';

export const compilerName = (id: CompilerId): string => findProfile(id)?.name ?? id;

export const LIFE_WORDS: Record<Life, string> = {
  unbuilt: 'not built',
  building: 'being built',
  alive: 'alive',
  destroying: 'being destroyed',
  destroyed: 'destroyed',
  abandoned: 'never destroyed',
  failed: 'never completed',
};

export const MATCH_WORDS: Record<MatchReason, string> = {
  'same-type': 'same type',
  'public-base': 'public base',
  'pointer-conversion': 'pointer converts',
  'catch-all': 'takes anything',
  unrelated: 'unrelated type',
  'no-conversion': 'no conversions',
  'inaccessible-base': 'base is not public',
  'ambiguous-base': 'ambiguous base',
  'drops-const': 'would drop const',
  'pointer-versus-object': 'pointer vs. object',
  'derived-handler': 'too derived',
};

export const CAUSE_WORDS: Record<TerminateCause, string> = {
  uncaught: 'no handler matches the exception',
  noexcept: 'an exception hit a noexcept function',
  'destructor-during-unwinding': 'a destructor threw while the stack was unwinding',
  unexpected: 'an exception specification was violated',
  'rethrow-without-exception': 'there was no exception to rethrow',
  'handler-copy-threw': 'copying the exception into its handler threw',
  'static-initialization': 'the initialiser of a static object threw',
  'exit-action': 'a static destructor or an atexit function threw',
  'pure-virtual': 'a pure virtual function was called',
  called: 'the program asked for it',
};

export const SLOT_WORDS: Record<HandlerSlot, string> = {
  terminate: 'terminate handler',
  unexpected: 'unexpected handler',
  new: 'new handler',
  'mfc-new': 'MFC new handler',
};

export const isNewHandlerSlot = (slot: HandlerSlot): boolean => slot === 'new' || slot === 'mfc-new';

export const FINDING_WORDS: Record<FindingKind, string> = {
  leak: 'Leak',
  'use-after-free': 'Use after free',
  'double-free': 'Double free',
  'mismatched-delete': 'Mismatched delete',
  'invalid-free': 'Invalid free',
  'null-dereference': 'Null dereference',
  'out-of-bounds': 'Out of bounds',
  dangling: 'Dangling access',
  'uninitialized-read': 'Uninitialised read',
  'non-virtual-destructor': 'Non-virtual destructor',
  'missing-return': 'Missing return',
  'stack-overflow': 'Stack overflow',
  'divide-by-zero': 'Division by zero',
  'signed-overflow': 'Signed overflow',
  deadlock: 'Deadlock',
  'handler-contract': 'Broken handler contract',
};

const OUTCOME_WORDS: Record<Outcome, string> = {
  exit: 'Exited',
  abort: 'Aborted',
  segfault: 'Crashed',
  fpe: 'Arithmetic fault',
  'compile-error': 'Does not compile',
  unsupported: 'Not supported by Unwind',
  'undefined-behavior': 'Undefined behaviour',
  limit: 'Stopped at a limit',
  'internal-error': 'Unwind failed',
};

export function outcomeWords({ outcome, status }: Pick<Ending, 'outcome' | 'status'>): string {
  return outcome === 'exit' ? `Exited with status ${status ?? 0}` : OUTCOME_WORDS[outcome];
}

/** The name of a colour pair in the theme. */
export type Tone = 'accent' | 'thrown' | 'probe' | 'good' | 'bad' | 'warn' | 'plain';

export function outcomeTone({ outcome, status }: Pick<Ending, 'outcome' | 'status'>): Tone {
  if (outcome === 'exit') return status ? 'warn' : 'good';
  return outcome === 'limit' || outcome === 'unsupported' ? 'warn' : 'bad';
}
