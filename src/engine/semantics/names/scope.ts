import { isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access, DeclarationSyntax } from '../../syntax/tree';
import type { Owner } from '../model/entities';
import type { Type } from '../model/types';
import type { BodyContext } from '../statements/context';
import { asClass, type ClassSymbol, type Entry, type FunctionSymbol, type Named } from '../symbols';
import type { Unit } from '../unit';
import type { Bookcase } from './shelves';

export interface Scope {
  unit: Unit;
  /** A `template` scope binds template parameters or pack elements, and declares nothing itself. */
  kind: 'namespace' | 'class' | 'enum' | 'block' | 'prototype' | 'template';
  parent?: Scope;
  names: Map<string, Entry[]>;
  owner: Owner;
  /** The function whose body this is in. */
  body?: BodyContext;
  /** The type of `*this`. */
  self?: Type;
  /** A default member initialiser is running for an aggregate, which has no `this` of its own. */
  selfIsAggregate?: boolean;
  /** Holds for this scope alone: the object being initialised is a base class subobject. */
  initializesBase?: boolean;
  /** Code here has the access of this class's members without seeing their names, or may name anything. */
  accessesAs?: ClassSymbol | 'anyone';
  /** Holds for this scope alone: a trait is being answered, so the library has no more access than the user. */
  answersTrait?: boolean;
  /** The signature of a function of this name is being read, with the access that it has as a friend. */
  signatureOf?: string;
  /** The default arguments that a function had before this block declared it again. */
  outerDefaults?: Map<FunctionSymbol, FunctionSymbol['defaults']>;
  /** The classes and enumerations defined here, by their syntax. */
  definitions?: Map<object, Type>;
  /** The outermost block of a function, a handler or a loop may not redeclare what its head declares. */
  sharesNamesWithParent?: boolean;
  isUnevaluated: boolean;
  /** Some template parameters stand for themselves, so types can be patterns. */
  isPattern: boolean;
  /** Namespaces named by using-directives. */
  directives?: Scope[];
  /** Where the user first wrote each of them. */
  directedAt?: Map<Scope, Span>;
  inlineNamespaces?: Scope[];
  /** Library declarations that are analysed when their name is first sought. */
  shelved?: {
    bookcase: Bookcase;
    sought: Set<string>;
    waiting: Map<string, (() => void)[]>;
    declared: Set<DeclarationSyntax>;
  };
}

export function childScope(parent: Scope, kind: Scope['kind'], owner: Owner = parent.owner): Scope {
  const inherits = kind !== 'class' && kind !== 'namespace';
  return {
    unit: parent.unit,
    kind,
    parent,
    names: new Map(),
    owner,
    body: inherits ? parent.body : undefined,
    self: inherits ? parent.self : undefined,
    selfIsAggregate: inherits && parent.selfIsAggregate,
    initializesBase: false,
    accessesAs: undefined,
    sharesNamesWithParent: false,
    definitions: undefined,
    isUnevaluated: inherits && parent.isUnevaluated,
    isPattern: inherits && parent.isPattern,
    directives: undefined,
    inlineNamespaces: undefined,
    shelved: undefined,
  };
}

/** The scope for an operand of `sizeof`, `decltype` or `noexcept`. */
export function unevaluated(scope: Scope, isUnevaluated = true): Scope {
  if (scope.isUnevaluated === isUnevaluated) return scope;
  const inner = childScope(scope, 'template');
  inner.isUnevaluated = isUnevaluated;
  return inner;
}

export function enclosing(scope: Scope, accepts: (scope: Scope) => boolean): Scope {
  let found = scope;
  while (!accepts(found) && found.parent) found = found.parent;
  return found;
}

/** Where a declaration written in `scope` puts its name. */
export const declaringScope = (scope: Scope): Scope => enclosing(scope, ({ kind }) => kind !== 'template');
export const enclosingNamespace = (scope: Scope): Scope => enclosing(scope, ({ kind }) => kind === 'namespace');

export const classOfScope = (scope: Scope): ClassSymbol | undefined =>
  scope.kind === 'class' && scope.owner.kind === 'class' ? asClass(scope.owner) : undefined;

export function addEntry(scope: Scope, name: string, entry: Entry): void {
  const entries = scope.names.get(name);
  if (entries) entries.push(entry);
  else scope.names.set(name, [entry]);
}

export function addName(scope: Scope, name: string, named: Named, at: Span, access: Access = 'public'): Entry {
  const entry: Entry = { named, at, access, holder: classOfScope(scope), isHidden: false };
  addEntry(scope, name, entry);
  if (!isInLibrary(at) && scope.kind !== 'prototype' && scope.kind !== 'template')
    scope.unit.lastScopeOf.set(name, scope);
  return entry;
}

/** The scope of a member defined outside its class: `home`, with the template parameters of `written` on top. */
export function reenter(home: Scope, written: Scope): Scope {
  if (written.kind !== 'template' || !written.parent) return home;
  const copy = childScope(reenter(home, written.parent), 'template');
  copy.names = written.names;
  copy.isPattern = written.isPattern;
  return copy;
}
