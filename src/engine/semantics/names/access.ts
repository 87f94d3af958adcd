// Member access control [class.access].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access } from '../../syntax/tree';
import type { Base, ClassEntity } from '../model/entities';
import { basePaths, isDerivedFrom } from '../model/subobjects';
import { qualifiedName } from '../model/type-names';
import { asClass, type ClassSymbol, type Entry, type FunctionSymbol } from '../symbols';
import { failWithNotes } from '../unit';
import { classOfScope, type Scope } from './scope';

function befriends(cls: ClassSymbol, other: ClassSymbol | FunctionSymbol): boolean {
  return cls.friends.some(
    (friend) => friend === other || friend === other.template || (other.kind === 'function' && friend === other.name),
  );
}

/** Whether code in `start` is in a member or a friend of the class. */
function isPrivileged(start: Scope, cls: ClassSymbol): boolean {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const context = scope.accessesAs ?? classOfScope(scope);
    if (context === 'anyone') return true;
    if (context && (context === cls || befriends(cls, context))) return true;
    if (scope.body && befriends(cls, scope.body.function)) return true;
    const name = scope.signatureOf;
    if (name && cls.friends.some((friend) => (typeof friend === 'string' ? friend : friend.name) === name)) return true;
  }
  return false;
}

function isInDerivedClass(start: Scope, cls: ClassEntity): boolean {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const context = classOfScope(scope);
    if (context && isDerivedFrom(context, cls)) return true;
  }
  return false;
}

/** Whether a class from `from` up to `holder` makes the code a member or a friend. */
function isPrivilegedBetween(scope: Scope, from: ClassSymbol, holder: ClassEntity): boolean {
  if (from !== holder && !isDerivedFrom(from, holder)) return false;
  return isPrivileged(scope, from) || from.bases.some((base) => isPrivilegedBetween(scope, base.entity, holder));
}

function permits(scope: Scope, access: Access, holder: ClassSymbol, from: ClassSymbol, needsObject: boolean): boolean {
  if (access === 'public') return true;
  if (access === 'private') return isPrivileged(scope, holder);
  // A protected member of an object is reached only through the accessing class's own kind [class.protected].
  return isPrivilegedBetween(scope, from, holder) || (!needsObject && isInDerivedClass(scope, holder));
}

function isReachable(scope: Scope, from: ClassSymbol, to: ClassEntity, start: ClassSymbol = from): boolean {
  return (
    from === to ||
    from.bases.some(
      (base) => permits(scope, base.access, from, start, false) && isReachable(scope, base.entity, to, start),
    )
  );
}

const isLibraryInternal = (scope: Scope, cls: ClassEntity, at: Span): boolean =>
  isInLibrary(at) && isInLibrary(cls.at) && !scope.answersTrait;

/** `objectClass` is the class of the object, for a member that needs one. */
export function checkAccess(
  scope: Scope,
  entry: Entry,
  namingClass: ClassSymbol | undefined,
  name: string,
  at: Span,
  objectClass?: ClassSymbol,
): void {
  const { holder, access } = entry;
  if (!holder || (access === 'public' && (namingClass ?? holder) === holder)) return;
  const from = namingClass ?? holder;
  if (isLibraryInternal(scope, from, at)) return;
  if (!permits(scope, access, holder, objectClass ?? from, objectClass !== undefined)) {
    failWithNotes(at, `'${name}' is ${access} in '${qualifiedName(holder)}'`, [
      { at: entry.at, message: `declared ${access} here` },
    ]);
  }
  if (isDerivedFrom(from, holder) && !isReachable(scope, from, holder)) {
    fail(at, `'${name}' cannot be reached: '${from.name}' does not inherit publicly from '${holder.name}'`);
  }
}

/** The path to a base that must be unambiguous and, unless `ignoresAccess`, accessible. */
export function pathToBase(
  scope: Scope,
  derived: ClassEntity,
  base: ClassEntity,
  at: Span,
  ignoresAccess = false,
): Base[] {
  const paths = basePaths(derived, base);
  if (paths.length !== 1) fail(at, `'${qualifiedName(base)}' is an ambiguous base of '${qualifiedName(derived)}'`);
  if (!ignoresAccess && !isLibraryInternal(scope, derived, at) && !isReachable(scope, asClass(derived), base)) {
    fail(
      at,
      `'${qualifiedName(base)}' is an inaccessible base of '${qualifiedName(derived)}': the inheritance is not public`,
    );
  }
  return paths[0];
}
