// Resolves a written name, with its qualifiers, to what it declares.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Name, NamePart } from '../../syntax/tree';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { asClass, asEnum, type ClassSymbol, type Named } from '../symbols';
import { mentionsTemplateParameter } from '../templates/mentions';
import { isDependent } from '../templates/patterns';
import { requireComplete } from '../types/completeness';
import { resolveType, typeNamedBy } from '../types/resolve';
import { failQuietly } from '../unit';
import { checkAccess } from './access';
import { failUndeclared } from './hints';
import { type Found, lookup, lookupIn, lookupMember, type LookupMode } from './lookup';
import { enclosing, type Scope } from './scope';
import { applyOutOfLineMembers } from '../templates/out-of-line';
import { entriesIn } from './shelves';

/** What a name means here: for a pack that is being expanded, the current element. */
export function meaningOf(named: Named, name: string, at: Span): Named {
  if (named.kind === 'broken') failQuietly(at);
  if (named.kind !== 'pack') return named;
  if (named.current === undefined) fail(at, `the parameter pack '${name}' must be expanded with '...'`);
  return named.elements[named.current].named;
}

function scopeOfType(scope: Scope, type: Type, at: Span): Scope | 'dependent' {
  if (isDependent(type)) return 'dependent';
  if (type.kind === 'enum') {
    const { parent, name, scope: own } = asEnum(type.entity);
    if (parent?.kind === 'class') applyOutOfLineMembers(asClass(parent), name);
    return own;
  }
  if (type.kind !== 'class') fail(at, `'${typeName(type)}' is not a class, so it has no members to name with '::'`);
  if (!asClass(type.entity).isBeingDefined) requireComplete(scope, type, at, 'name a member of');
  return asClass(type.entity).scope;
}

function findPart(scope: Scope, prefix: Scope | undefined, part: NamePart, mode: LookupMode): Found {
  return prefix ? lookupIn(prefix, part.text, part.at, mode) : lookup(scope, part.text, part.at, mode);
}

/** The scope before the last `::`, or undefined when there is none. `objectClass` is for a name after `.` or `->`. */
export function resolveQualifiers(
  scope: Scope,
  name: Name,
  objectClass?: ClassSymbol,
  isDeclarator = false,
): Scope | 'dependent' | undefined {
  let prefix: Scope | undefined = name.global ? scope.unit.global : undefined;
  for (const part of name.qualifiers) {
    let next: Scope | 'dependent';
    if (part.type) next = scopeOfType(scope, resolveType(scope, part.type), part.at);
    else {
      const inObject: Found | undefined =
        objectClass && !prefix ? lookupMember(objectClass, part.text, part.at, 'scope') : undefined;
      const found: Found = inObject?.entries.length ? inObject : findPart(scope, prefix, part, 'scope');
      const [entry] = found.entries;
      if (!entry) failUndeclared(scope, prefix, part.text, part.at);
      const named = meaningOf(entry.named, part.text, part.at);
      if (!isDeclarator && named !== entry.holder) checkAccess(scope, entry, found.namingClass, part.text, part.at);
      next = named.kind === 'namespace' ? named.scope : scopeOfType(scope, typeNamedBy(scope, named, part), part.at);
    }
    if (next === 'dependent') return next;
    prefix = next;
  }
  return prefix;
}

export interface Resolved extends Found {
  prefix?: Scope;
}

/** May find nothing. */
export function findName(scope: Scope, name: Name, mode: LookupMode = 'any'): Resolved | 'dependent' {
  const prefix = resolveQualifiers(scope, name);
  if (prefix === 'dependent') return prefix;
  const { entries, namingClass } = findPart(scope, prefix, name.last, mode);
  return { entries, namingClass, prefix };
}

/** For a name that cannot depend on a template parameter and must exist. */
export function requireName(scope: Scope, name: Name, mode: LookupMode = 'any'): Resolved {
  const found = findName(scope, name, mode);
  if (found === 'dependent')
    fail(name.at, `'${name.last.text}' depends on a template parameter that is not known here`);
  if (found.entries.length === 0) failUndeclared(scope, found.prefix, name.last.text, name.last.at);
  return found;
}

/** The scope that a qualified declarator or class name adds a definition to. */
export function homeOf(scope: Scope, name: Name | undefined): Scope | undefined {
  const home = name && resolveQualifiers(scope, name, undefined, true);
  if (home === 'dependent')
    fail(name?.at ?? scope.unit.origin, 'this member of a template needs its own template parameters');
  const declares = (scope: Scope): boolean => entriesIn(scope, name?.last.text ?? '').length > 0;
  return home?.inlineNamespaces && !declares(home) ? (home.inlineNamespaces.find(declares) ?? home) : home;
}

/** Whether a template, before it is instantiated, could not know what the qualified name is [temp.res]. */
export function isInUnknownClass(scope: Scope, name: Name): boolean {
  if (name.qualifiers.length === 0 || isInLibrary(name.at) || scope.unit.dialect.profile.language.lateTemplateLookup)
    return false;
  if (!mentionsTemplateParameter(scope, { ...name, last: { at: name.at, text: '' } })) return false;
  const isCurrentInstance = (inner: Scope | undefined): boolean =>
    inner?.kind === 'class' &&
    (enclosing(scope, (each) => each === inner) === inner || isCurrentInstance(inner.parent));
  const prefix = resolveQualifiers(scope, name);
  return prefix === 'dependent' || !isCurrentInstance(prefix);
}
