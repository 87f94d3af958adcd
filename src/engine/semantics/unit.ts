// The state of one compilation, and how its problems are reported.
import type { Dialect, Feature } from '../profiles/profile';
import { CompileFailure, isInLibrary, type Problem, type Span } from '../syntax/diagnostic';
import { requireFeature } from '../syntax/features';
import { exceedLimit, MAX_ERRORS } from '../syntax/limits';
import type { DeclarationSyntax } from '../syntax/tree';
import type { ConstantContext } from './constants';
import type { Target } from './model/target';
import type { Scope } from './names/scope';
import type { FunctionSymbol, Use, VariableSymbol } from './symbols';

const MAX_INSTANTIATION_DEPTH = 256;
const MAX_INSTANTIATIONS = 60_000;

export interface Unit {
  dialect: Dialect;
  target: Target;
  constants: ConstantContext;
  problems: Problem[];
  errorCount: number;
  nextId: number;
  /** The headers whose names the user's code can see. */
  included: Set<string>;
  /** Finds the header that would declare a name, for a hint. */
  headerDeclaring: (name: string) => string | undefined;
  /** The user's declarations at file level, reached or not, for a hint. */
  source: DeclarationSyntax[];
  /** The last scope in which the user declared each name, for a hint. */
  lastScopeOf: Map<string, Scope>;
  /** The place in the user's file on whose behalf the library is being analysed. */
  origin: Span;
  instantiationDepth: number;
  instantiationCount: number;
  /** The elements of all pack expansions so far. */
  expansionCount: number;
  /** The expressions analysed so far. */
  expressionCount: number;
  /** The functions that overload resolution has weighed so far. */
  candidateCount: number;
  /** Used, and waiting for the end of the file to be defined [temp.point]. */
  wanted: { symbol: FunctionSymbol | VariableSymbol; origin: Span; depth: number }[];
  /** What the linker starts from: uses outside any function, and functions that are not inline. */
  roots: Use[];
  /** In order of definition. */
  globals: Set<VariableSymbol>;
  /** Those with the attribute `constructor` or `destructor`. */
  startupFunctions: Set<FunctionSymbol>;
  /** The call whose default argument is being analysed, which `__builtin_LINE` and its like describe. */
  defaultedCall?: { scope: Scope; at: Span };
  /** By name, since one declared `extern "C"` is the same in every namespace. */
  externC: Map<string, FunctionSymbol | VariableSymbol>;
  ordinals: Map<string, number>;
  findHook: (name: string) => FunctionSymbol | undefined;
  /** Made after the unit, which it refers to. */
  global: Scope;
}

/** Abandons a construct whose cause has been reported already. */
export const failQuietly = (at: Span): never => {
  throw new CompileFailure(at, '');
};

export function report(unit: Unit, failure: CompileFailure): void {
  if (!failure.message) return;
  const inLibrary = isInLibrary(failure.at);
  const at = inLibrary ? unit.origin : failure.at;
  const message = inLibrary
    ? `${failure.message} (in line ${failure.at.line} of <${failure.at.file}>, as used here)`
    : failure.message;
  if (unit.problems.some((old) => old.at.line === at.line && old.message === message)) return;
  unit.problems.push({ severity: 'error', at, message, refusal: failure.refusal });
  unit.problems.push(...failure.notes.filter((note) => !isInLibrary(note.at)));
  if (!inLibrary && unit.instantiationDepth > 0 && unit.origin.line !== at.line) {
    unit.problems.push({ severity: 'note', at: unit.origin, message: 'needed because of this use' });
  }
  if (++unit.errorCount >= MAX_ERRORS) throw new CompileFailure(at, '', 'limit');
}

export function failWithNotes(at: Span, message: string, notes: { at: Span; message: string }[]): never {
  const failure = new CompileFailure(at, message);
  failure.notes.push(...notes.map((note): Problem => ({ severity: 'note', ...note })));
  throw failure;
}

export function warn(scope: Scope, at: Span, message: string): void {
  const { problems } = scope.unit;
  if (isInLibrary(at) || scope.isUnevaluated) return;
  if (!problems.some((old) => old.at.line === at.line && old.message === message)) {
    problems.push({ severity: 'warning', at, message });
  }
}

/** For what the standard forbids and some compilers let pass. */
export function slip(scope: Scope, at: Span, message: string): void {
  if (scope.isUnevaluated || !scope.unit.dialect.profile.language.toleratesSlips) throw new CompileFailure(at, message);
  warn(scope, at, message);
}

/** For a rule that a later standard or a defect report dropped, and that some compilers drop in every mode. */
export function liftedRule(scope: Scope, at: Span, message: string): void {
  if (scope.unit.dialect.profile.language.enforcesLiftedRules && !isInLibrary(at))
    throw new CompileFailure(at, message);
}

/** Runs `action`. A failure is reported, and analysis goes on after it. */
export function recovering<T>(unit: Unit, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CompileFailure) || error.refusal === 'limit') throw error;
    report(unit, error);
    return undefined;
  }
}

/** Runs `action`. Being ill-formed is an answer here, not an error [temp.deduct]. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof CompileFailure && error.refusal === 'compile-error') return undefined;
    throw error;
  }
}

export const originOf = (unit: Unit, at: Span): Span => (isInLibrary(at) ? unit.origin : at);

/** Runs one instantiation that the code at `at` needs. */
export function instantiating<T>(unit: Unit, at: Span, action: () => T): T {
  const { origin, instantiationDepth } = unit;
  if (instantiationDepth >= MAX_INSTANTIATION_DEPTH) {
    const message = `template instances are nested more than ${MAX_INSTANTIATION_DEPTH} deep, which is the limit`;
    exceedLimit(originOf(unit, at), message);
  }
  if (++unit.instantiationCount > MAX_INSTANTIATIONS) {
    const message = `the program needs more than ${MAX_INSTANTIATIONS} template instances, which is the limit`;
    exceedLimit(originOf(unit, at), message);
  }
  unit.origin = originOf(unit, at);
  unit.instantiationDepth++;
  try {
    return action();
  } finally {
    unit.origin = origin;
    unit.instantiationDepth = instantiationDepth;
  }
}

/** The library is C++17 whatever the user selects. */
export const hasFeature = (scope: Scope, feature: Feature, at: Span): boolean =>
  scope.unit.dialect.features.has(feature) || (isInLibrary(at) && !AFTER_CPP17.includes(feature));

const AFTER_CPP17: Feature[] = ['three-way-comparison', 'parenthesized-aggregates', 'char8_t'];

export function needFeature(scope: Scope, feature: Feature, at: Span): void {
  requireFeature(scope.unit.dialect, feature, at, (problem) => warn(scope, problem.at, problem.message));
}
