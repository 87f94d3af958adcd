// Enters a function in its scope, or matches it with an earlier declaration [dcl.fct] [basic.link].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import type { Access, Declarator, SimpleDeclaration } from '../../syntax/tree';
import { sameParameters } from '../conversions/overloads';
import { signatureOf } from '../model/type-names';
import { homeOf } from '../names/qualified';
import {
  addEntry,
  addName,
  childScope,
  classOfScope,
  declaringScope,
  enclosingNamespace,
  reenter,
  type Scope,
} from '../names/scope';
import { entriesIn, keyOf } from '../names/shelves';
import { warnOfIgnoredSpecification } from '../statements/warnings';
import { type ClassSymbol, friendKey, type FunctionSymbol, isAllocationName, isCallable } from '../symbols';
import { failWithNotes } from '../unit';
import { isStartupAttribute } from './attributes';
import { defineFunction } from './bodies';
import { ownFunctions } from './class-completion';
import { whenComplete } from './classes';
import { checkConstexprSignature } from './constexpr-rules';
import {
  checkDeclaration,
  checkDefaults,
  checkOverload,
  checkQualifiedDeclaration,
  checkRedeclaration,
} from './function-rules';
import { buildFunction } from './function-symbols';
import { makeDefaulted, specialKindOf } from './special-members';
import { linkOverrides } from './virtuals';

export function attachDefinition(
  fn: FunctionSymbol,
  scope: Scope,
  { body, type: signature, at }: Declarator,
  isLazy: boolean,
  isFirst = true,
): void {
  if (body === 'default') makeDefaulted(fn, isFirst);
  if (typeof body !== 'function' || signature.kind !== 'function') return;
  fn.definition = { scope, signature, body };
  fn.at = at;
  if (isLazy) return;
  if (!fn.isInline) scope.unit.roots.push({ symbol: fn, at });
  const cls = classOfScope(declaringScope(scope));
  if (cls) whenComplete(cls, () => defineFunction(fn, at));
  else defineFunction(fn, at);
}

export function declaresSame(a: FunctionSymbol, b: FunctionSymbol): boolean {
  if ((a.isExternC && b.isExternC) || (a.name === 'main' && !a.parent?.parent)) return true;
  const [x, y] = [a.type, b.type];
  return (
    sameParameters(x.parameters, y.parameters) &&
    x.isVariadic === y.isVariadic &&
    x.objectCv === y.objectCv &&
    x.refQualifier === y.refQualifier &&
    (!a.isConversion || a.name === b.name)
  );
}

/** Each new one is compared with all before it. */
const MAX_OVERLOADS = 2000;

function earlierDeclaration(home: Scope, key: string, fresh: FunctionSymbol): FunctionSymbol | undefined {
  const entries = entriesIn(home, key);
  if (entries.length > MAX_OVERLOADS)
    exceedLimit(fresh.at, `'${fresh.name}' has more than ${MAX_OVERLOADS} overloads, which is the limit`);
  const clash = entries.find(
    ({ named, at }) =>
      !isCallable(named) &&
      !['class', 'enum', 'broken'].includes(named.kind) &&
      isInLibrary(at) === isInLibrary(fresh.at),
  );
  if (clash) fail(fresh.at, `'${fresh.name}' is already declared as something else, on line ${clash.at.line}`);
  const imported = entries.find(
    ({ named }) =>
      named.kind === 'function' &&
      home.kind === 'namespace' &&
      named.parent !== home.owner &&
      !named.isExternC &&
      !isInLibrary(named.at) &&
      declaresSame(named, fresh),
  );
  if (imported)
    fail(fresh.at, `'${signatureOf(fresh)}' clashes with the using-declaration on line ${imported.at.line}`);
  const same = entries.flatMap(({ named }) =>
    named.kind === 'function' && named.parent === home.owner && declaresSame(named, fresh) ? [named] : [],
  );
  const elsewhere = fresh.isExternC ? home.unit.externC.get(fresh.name) : undefined;
  return same.find(({ at }) => !isInLibrary(at)) ?? same[0] ?? (elsewhere?.kind === 'function' ? elsewhere : undefined);
}

function failNoSuchMember(home: Scope, key: string, fresh: FunctionSymbol): never {
  const notes = entriesIn(home, key).flatMap(({ named, at }) =>
    named.kind === 'function' && !named.isImplicit ? [{ at, message: `it has '${signatureOf(named)}'` }] : [],
  );
  failWithNotes(fresh.at, `'${home.owner.name}' does not declare '${signatureOf(fresh)}'`, notes);
}

function mergeInto(
  old: FunctionSymbol,
  fresh: FunctionSymbol,
  declaration: SimpleDeclaration,
  declarator: Declarator,
): FunctionSymbol {
  if (isInLibrary(old.at) && !isInLibrary(fresh.at)) {
    if (isAllocationName(old.name)) {
      // The program replaces the library's operator [replacement.functions].
      const { attributes, exceptions, pendingExceptions } = fresh;
      return declarator.body
        ? Object.assign(old, { attributes, exceptions, pendingExceptions, definition: undefined })
        : old;
    }
    old.redeclaredAs = fresh;
    fresh.fallback = old;
    return fresh;
  }
  checkRedeclaration(old, fresh, declaration, declarator);
  // The declarations in one block have their own default arguments, until it ends [dcl.fct.default].
  const block = fresh.scope.kind === 'block' ? (fresh.scope.outerDefaults ??= new Map()) : undefined;
  if (block && !block.has(old)) {
    block.set(old, old.defaults);
    old.defaults = [];
  }
  old.defaults = fresh.defaults.map((fallback, index) => fallback ?? old.defaults[index]);
  old.isInline ||= fresh.isInline;
  old.isDeleted ||= fresh.isDeleted;
  old.attributes = [...old.attributes, ...fresh.attributes];
  return old;
}

/** Whether the declaration is in a template or the library, where a body waits until it is used. */
function isDeferred(scope: Scope, at: Span): boolean {
  return isInLibrary(at) || (classOfScope(declaringScope(scope))?.isLazy ?? false);
}

export function declareFunction(
  scope: Scope,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  access: Access,
): FunctionSymbol {
  const { at, name, body } = declarator;
  const key = keyOf(declarator);
  const site = declaringScope(scope);
  const befriender = declaration.specifiers.includes('friend') ? classOfScope(site) : undefined;
  const qualifier = homeOf(scope, name);
  const home = qualifier ?? (befriender || site.kind === 'block' ? enclosingNamespace(scope) : site);
  const inner = qualifier && !befriender ? reenter(qualifier, scope) : scope;
  const cls = classOfScope(home);
  const fresh = buildFunction(
    inner,
    declaration,
    declarator,
    home.owner,
    cls?.isLazy ? inner : privilegedIn(scope, cls),
  );
  const isHiddenFriend = befriender !== undefined && isInLibrary(at) && body !== undefined;
  const old = isHiddenFriend ? undefined : earlierDeclaration(home, key, fresh);
  if (qualifier && (!old || (old.isImplicit && !old.isDefaulted))) failNoSuchMember(home, key, fresh);
  // The definition for every instance of a class gives way to one for this instance [temp.expl.spec].
  if (old?.isSpecialization && qualifier && !befriender) return old;
  if (qualifier && !befriender && !isInLibrary(at))
    checkQualifiedDeclaration(scope, qualifier, declaration, declarator);
  if (old && cls && !qualifier)
    failWithNotes(at, `'${signatureOf(fresh)}' is declared twice`, [{ at: old.at, message: 'first declared here' }]);
  const fn = old ? mergeInto(old, fresh, declaration, declarator) : fresh;
  if (site.kind === 'class' && body) fn.isInline = true;
  if (fresh.attributes.some(isStartupAttribute)) scope.unit.startupFunctions.add(fn);
  if (!qualifier && !isHiddenFriend) {
    addName(home, key, fn, at, home === site ? access : 'public').isHidden = home !== site;
    if (site.kind === 'block' && site.names.get(key)?.some(({ named }) => named.kind === 'variable'))
      fail(at, `'${key}' is already declared in this scope`);
    if (site.kind === 'block') addName(site, key, fn, at).isLocal = true;
  }
  if (fn.isExternC && !isInLibrary(at)) scope.unit.externC.set(fn.name, fn);
  if (befriender) {
    befriender.friends.push(fn);
    if (!qualifier) addEntry(befriender.scope, friendKey(key), { named: fn, at, access: 'public' });
  }
  if (fn === fresh && cls) {
    fn.special = specialKindOf(fn, cls);
    if (fn.form === 'destructor') cls.declaredDestructor = fn;
    linkOverrides(cls, fn, declarator);
  }
  if (!isInLibrary(at) && !cls?.isClosure) {
    if (!old || isAllocationName(key)) checkDeclaration(fresh, declaration);
    if (fresh.isConstexpr && !cls?.isLazy && !befriender) checkConstexprSignature(fresh, body !== undefined);
    if (cls && !old) for (const other of ownFunctions(cls, key)) checkOverload(fresh, other);
    const names =
      declarator.type.kind === 'function' ? declarator.type.parameters.map((parameter) => parameter.name) : [];
    const lexical = cls ?? befriender;
    if (!lexical) checkDefaults(fresh, names, false);
    else if (!lexical.isLazy) whenComplete(lexical, () => checkDefaults(fresh, names, site.kind === 'class'));
    warnOfIgnoredSpecification(scope, declarator);
  }
  attachDefinition(fn, inner, declarator, isDeferred(inner, at) || !!cls?.isClosure, !old);
  return fn;
}

/** `scope`, but with access to the class's private names. */
function privilegedIn(scope: Scope, cls: ClassSymbol | undefined): Scope {
  if (!cls || scope.kind === 'class') return scope;
  const inner = childScope(scope, 'template');
  inner.accessesAs = cls;
  return inner;
}
