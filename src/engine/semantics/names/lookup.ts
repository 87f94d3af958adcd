// Name lookup [basic.lookup]. A template is analysed after the whole file has been read, so "declared before this use"
// is decided by position in the source.
import { fail, isInLibrary, type Span, USER_FILE } from '../../syntax/diagnostic';
import { declareImplicitMembers } from '../declarations/special-members';
import { virtualBasesOf } from '../model/base-graph';
import { isDerivedFrom } from '../model/subobjects';
import {
  type BaseSymbol,
  type ClassSymbol,
  CONSTRUCTORS,
  type Entry,
  isAllocationName,
  isCallable,
  isTypeName,
  type Named,
  typeOfNamed,
} from '../symbols';
import { completeClass } from '../types/completeness';
import type { Unit } from '../unit';
import { classOfScope, type Scope } from './scope';
import { entriesIn } from './shelves';

/** `type` ignores other names, and `scope` is for what comes before `::`. */
export type LookupMode = 'any' | 'type' | 'scope';

export interface Found {
  entries: Entry[];
  /** The class in which the search began, which decides access [class.access.base]. */
  namingClass?: ClassSymbol;
}

export interface Query {
  name: string;
  at: Span;
  mode: LookupMode;
  /** Also finds what is declared after the use, as argument-dependent lookup does. */
  seesLater?: boolean;
}

const NOTHING: Found = { entries: [] };

export const isBefore = (declared: Span, use: Span): boolean =>
  (declared.order ?? Infinity) < (use.order ?? 0) ||
  declared.line < use.endLine ||
  (declared.line === use.endLine && declared.column <= use.endColumn);

function isVisible(unit: Unit, entry: Entry, query: Query): boolean {
  if (entry.isHidden) return false;
  if (entry.at.file !== USER_FILE) {
    return isInLibrary(query.at) || unit.included.has(entry.at.file) || isAllocationName(query.name);
  }
  if (query.seesLater) return true;
  return !isInLibrary(query.at) && (isBefore(entry.at, query.at) || unit.dialect.profile.language.lateTemplateLookup);
}

function fitsMode(named: Named, mode: LookupMode): boolean {
  if (mode === 'any' || isTypeName(named) || named.kind === 'pack' || named.kind === 'broken') return true;
  if (named.kind === 'constant') return named.value.kind === 'pattern';
  return mode === 'scope' && named.kind === 'namespace';
}

/** A variable or function hides a class of the same name in its scope [basic.scope.hiding]. */
function withoutHiddenTags(entries: Entry[]): Entry[] {
  if (entries.length < 2) return entries;
  const others = entries.filter(({ named }) => named.kind !== 'class' && named.kind !== 'enum');
  return others.length > 0 ? others : entries;
}

function ownEntries(scope: Scope, query: Query): Entry[] {
  const all = entriesIn(scope, query.name);
  if (all.length === 0) return NOTHING.entries;
  const isOrdered = scope.kind === 'namespace' || scope.kind === 'block';
  let entries = all.filter(
    (entry) => fitsMode(entry.named, query.mode) && (isOrdered ? isVisible(scope.unit, entry, query) : !entry.isHidden),
  );
  // The user's own declaration wins over a library name that the real header may not have.
  if (entries.length > 1 && entries.some(({ at, named }) => !isInLibrary(at) && named.kind === 'variable')) {
    entries = entries.filter(({ at }) => !isInLibrary(at));
  }
  return withoutHiddenTags(entries);
}

export function namespaceEntries(scope: Scope, query: Query): Entry[] {
  const own = ownEntries(scope, query);
  return scope.inlineNamespaces
    ? own.concat(...scope.inlineNamespaces.map((inner) => namespaceEntries(inner, query)))
    : own;
}

const identityOf = (named: Named): Named | string => typeOfNamed(named)?.key ?? named;

/** Removes repeats. Different things of one name are ambiguous, unless all are functions. */
export function merged(entries: Entry[], query: Query): Entry[] {
  const seen = new Set<Named | string>();
  const distinct: Entry[] = [];
  for (const original of entries) {
    const replacement = original.named.kind === 'function' && !isInLibrary(query.at) && original.named.redeclaredAs;
    const entry = replacement ? { ...original, named: replacement } : original;
    const identity = identityOf(entry.named);
    if (!seen.has(identity)) distinct.push(entry);
    seen.add(identity);
  }
  if (distinct.length > 1 && !distinct.every(({ named }) => isCallable(named))) {
    const broken = distinct.find(({ named }) => named.kind === 'broken');
    if (broken) return [broken];
    const clash = distinct.some(({ at }) => isInLibrary(at)) ? ': the standard library has that name too' : '';
    fail(query.at, `'${query.name}' is ambiguous${clash}`);
  }
  return distinct;
}

/** Whether `hidden`, found through `base`, is in a virtual base that the class of `hiding` shares. */
function dominates({ holder: hiding }: Entry, { holder: hidden }: Entry, base: BaseSymbol): boolean {
  if (!hiding || !hidden || !isDerivedFrom(hiding, hidden)) return false;
  const shared = [...(base.isVirtual ? [base] : []), ...virtualBasesOf(base.entity)].map(({ entity }) => entity);
  return [hiding, ...virtualBasesOf(hiding).map(({ entity }) => entity)].some(
    (each) => shared.includes(each) && (each === hidden || isDerivedFrom(each, hidden)),
  );
}

/** [class.member.lookup] */
function memberEntries(cls: ClassSymbol, query: Query, skipsDependentBases = false): Entry[] {
  if (query.name === CONSTRUCTORS || query.name === 'operator=') declareImplicitMembers(cls);
  const own = ownEntries(cls.scope, query);
  if (own.length > 0 || cls.bases.length === 0 || query.name === CONSTRUCTORS) return own;
  const sets = cls.bases
    .filter((base) => !(skipsDependentBases && base.isDependent))
    .map((base) => ({ base, entries: memberEntries(base.entity, query) }))
    .filter(({ entries }) => entries.length > 0);
  if (sets.length < 2) return sets[0]?.entries ?? own;
  const [first, ...rest] = sets
    .filter(({ base, entries }) => !sets.some((other) => dominates(other.entries[0], entries[0], base)))
    .map(({ entries }) => entries);
  const templateOf = ({ named }: Entry): unknown => (named.kind === 'class' && named.template) || identityOf(named);
  const rival = rest.find((set) => templateOf(set[0]) !== templateOf(first[0]));
  if (rival) {
    const [a, b] = [first[0].holder?.name, rival[0].holder?.name];
    fail(
      query.at,
      `'${query.name}' is ambiguous: both '${a}' and '${b}' have it. Say which, as in '${a}::${query.name}'`,
    );
  }
  return first;
}

export function lookupMember(cls: ClassSymbol, name: string, at: Span, mode: LookupMode = 'any'): Found {
  completeClass(cls, at);
  return { entries: memberEntries(cls, { name, at, mode }), namingClass: cls };
}

/** [namespace.qual] */
function qualifiedEntries(scope: Scope, query: Query, visited: Set<Scope>): Entry[] {
  if (visited.has(scope)) return [];
  visited.add(scope);
  const own = namespaceEntries(scope, query);
  return own.length > 0 ? own : (scope.directives ?? []).flatMap((next) => qualifiedEntries(next, query, visited));
}

export function lookupIn(scope: Scope, name: string, at: Span, mode: LookupMode = 'any'): Found {
  const cls = classOfScope(scope);
  if (cls) return lookupMember(cls, name, at, mode);
  const query = { name, at, mode, seesLater: !isInLibrary(at) && isAllocationName(name) };
  return { entries: merged(qualifiedEntries(scope, query, new Set()), query) };
}

function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

function nominate(nominated: Set<Scope>, scope: Scope, at: Span): void {
  for (const next of scope.directives ?? []) {
    const written = scope.directedAt?.get(next);
    const comesLater = written && !scope.unit.dialect.profile.language.lateTemplateLookup && !isBefore(written, at);
    if (!comesLater && !nominated.has(next)) nominate(nominated.add(next), next, at);
  }
  for (const inner of scope.inlineNamespaces ?? []) nominate(nominated, inner, at);
}

/** Unqualified lookup. `skipsMembers` is for operators, whose members are sought separately. */
export function lookup(start: Scope, name: string, at: Span, mode: LookupMode = 'any', skipsMembers = false): Found {
  const query = { name, at, mode };
  let nominated: Set<Scope> | undefined;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (scope.directives) nominate((nominated ??= new Set()), scope, at);
    const cls = classOfScope(scope);
    if (cls) {
      const entries = skipsMembers
        ? []
        : memberEntries(cls, query, !scope.unit.dialect.profile.language.lateTemplateLookup);
      if (entries.length > 0) return { entries, namingClass: cls };
      continue;
    }
    let entries = namespaceEntries(scope, query);
    if (scope.kind === 'namespace' && nominated) {
      // A using-directive makes names appear in the nearest namespace around both [namespace.udir].
      for (const other of nominated) {
        if (isWithin(other, scope)) entries = entries.concat(namespaceEntries(other, query));
      }
    }
    if (entries.length > 0)
      return { entries: entries.length > 1 || entries[0].named.kind === 'function' ? merged(entries, query) : entries };
  }
  return NOTHING;
}

/** A name in namespace `std`, whether or not the user can see it. */
export function lookupStandard(unit: Unit, name: string): Named | undefined {
  const std = standardScope(unit);
  return std && entriesIn(std, name)[0]?.named;
}

export function standardScope(unit: Unit): Scope | undefined {
  const std = entriesIn(unit.global, 'std')[0]?.named;
  return std?.kind === 'namespace' ? std.scope : undefined;
}

export function seesStandard(unit: Unit, name: string, at: Span): boolean {
  const std = standardScope(unit);
  return std !== undefined && lookupIn(std, name, at).entries.length > 0;
}
