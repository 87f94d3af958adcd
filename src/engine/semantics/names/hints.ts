// Explains a name that lookup did not find: a missing `std::`, a missing header, a slip of the finger, or our own gap.
import { fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import { ancestorsOf } from '../model/base-graph';
import { qualifiedName } from '../model/type-names';
import { asClass, type ClassSymbol } from '../symbols';
import { lookupMember, seesStandard, standardScope } from './lookup';
import { isKnownButMissing, isMissingMember } from './missing-names';
import { classOfScope, type Scope } from './scope';
import { shelfOf } from './shelves';
import { windowsHint } from './windows-names';

/** The library has only a little of these. */
const VENDOR_NAMESPACES = ['__cxxabiv1', '__gnu_cxx'];

const MAX_COMPARED_LENGTH = 64;

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let [older, previous] = [[0], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

function ownNames({ names, shelved }: Scope): string[] {
  return [...names.keys(), ...(shelved?.bookcase.shelves.flatMap(({ byName }) => [...byName.keys()]) ?? [])];
}

function namesIn(scope: Scope): string[] {
  const cls = classOfScope(scope);
  const inherited = cls ? [...ancestorsOf(cls)].map((ancestor) => asClass(ancestor).scope) : [];
  return [scope, ...inherited].flatMap(ownNames);
}

function namesAround(scope: Scope | undefined): string[] {
  return scope ? [...namesIn(scope), ...(scope.directives ?? []).flatMap(namesIn), ...namesAround(scope.parent)] : [];
}

function nearMiss(name: string, candidates: string[]): string {
  if (name.length > MAX_COMPARED_LENGTH) return '';
  let [best, bestDistance] = ['', Math.min(3, Math.ceil(name.length / 3))];
  for (const candidate of candidates) {
    if (candidate === name || !/^[a-z]/i.test(candidate) || Math.abs(candidate.length - name.length) > 2) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best && `. Did you mean '${best}'?`;
}

function failMissingMember(cls: ClassSymbol, name: string, at: Span): never {
  if ([cls, ...ancestorsOf(cls)].some((each) => isInLibrary(each.at)) && isMissingMember(name, cls.scope.unit.dialect))
    unsupported(at, `${cls.name}::${name}`);
  fail(
    at,
    `'${qualifiedName(cls)}' has no member named '${name}'${isInLibrary(at) ? '' : nearMiss(name, namesIn(cls.scope))}`,
  );
}

function dependentBaseHint(start: Scope, name: string, at: Span): string | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const cls = classOfScope(scope);
    if (cls && lookupMember(cls, name, at).entries.length > 0) {
      return `. It is in a base class that depends on a template parameter: write 'this->${name}'`;
    }
  }
  return undefined;
}

function declaredElsewhere({ unit }: Scope, name: string, at: Span): string | undefined {
  const later = shelfOf(unit.source)
    .byName.get(name)
    ?.find(({ declaration }) => declaration.at.line > at.line);
  if (later) return ` yet: its declaration on line ${later.declaration.at.line} must come before this use`;
  const home = unit.lastScopeOf.get(name);
  const entry = home?.names.get(name)?.[0];
  if (!home || !entry || entry.isHidden || home === unit.global) return undefined;
  if (home.kind === 'block') return ` here: the one on line ${entry.at.line} exists only until the end of its block`;
  const owner = qualifiedName(home.owner);
  return home.kind === 'class' ? ` here. It is a member of '${owner}'` : `. Did you mean '${owner}::${name}'?`;
}

/** For a name without a qualifier: where else it is, as the rest of the sentence. */
function whereElse(scope: Scope, name: string, at: Span): string | undefined {
  const { unit } = scope;
  const inStd = (): string | undefined => (seesStandard(unit, name, at) ? `. Did you mean 'std::${name}'?` : undefined);
  const habit = windowsHint(name, unit.dialect);
  return dependentBaseHint(scope, name, at) ?? inStd() ?? declaredElsewhere(scope, name, at) ?? (habit && `. ${habit}`);
}

/** For a name that the library might have. `std` is given when the name was sought there. */
function libraryHint(scope: Scope, std: Scope | undefined, name: string, at: Span): string | undefined {
  const { unit } = scope;
  const { year, standard } = unit.dialect;
  const header = name === 'std' ? 'iostream' : unit.headerDeclaring(name);
  if (header) return unit.included.has(header) ? undefined : `. Add '#include <${header}>'`;
  const seesStd = std !== undefined || namesAround(scope).includes('exception');
  if (isKnownButMissing(name, seesStd, unit.dialect)) unsupported(at, `'${name}'`);
  if (!std || year >= 2017) return undefined;
  return ` in ${standard.toUpperCase()}${nearMiss(name, namesIn(std)) || '. It may need a newer standard'}`;
}

export function failUndeclared(scope: Scope, prefix: Scope | undefined, name: string, at: Span): never {
  const cls = prefix && classOfScope(prefix);
  if (cls) failMissingMember(cls, name, at);
  const isGlobal = !prefix?.parent;
  const subject = isGlobal
    ? `'${name}' is not declared`
    : `'${name}' is not a member of '${qualifiedName(prefix.owner)}'`;
  if (isInLibrary(at)) fail(at, subject);
  if (prefix && VENDOR_NAMESPACES.includes(prefix.owner.name) && name.startsWith('__')) unsupported(at, `'${name}'`);
  const std = standardScope(scope.unit);
  const isInStd = !isGlobal && (prefix === std || prefix.parent === std);
  const hint =
    (prefix ? undefined : whereElse(scope, name, at)) ??
    (isGlobal || isInStd ? libraryHint(scope, isInStd ? prefix : undefined, name, at) : undefined) ??
    nearMiss(name, prefix ? namesIn(prefix) : namesAround(scope));
  fail(at, subject + hint);
}
