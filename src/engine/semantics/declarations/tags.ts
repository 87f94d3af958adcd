// Declarations that name a class or an enumeration with its keyword [dcl.type.elab].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access, ClassSyntax, ClassTag, EnumSyntax, Name, TypeSyntax } from '../../syntax/tree';
import { enumType, type Type } from '../model/types';
import { lookup, lookupIn } from '../names/lookup';
import { homeOf } from '../names/qualified';
import {
  addName,
  classOfScope,
  declaringScope,
  enclosing,
  enclosingNamespace,
  reenter,
  type Scope,
} from '../names/scope';
import { entriesIn } from '../names/shelves';
import type { ClassSymbol, Entry, EnumSymbol } from '../symbols';
import { resolveTypeName } from '../types/resolve';
import { failQuietly, failWithNotes } from '../unit';
import { defineClass } from './classes';
import { createClass, nextOrdinal } from './create';
import { declareEnum } from './enums';
import { restateClass } from './restatements';

type Elaborated = TypeSyntax & { kind: 'elaborated' };

/** An earlier declaration of a type with this name in the very same scope. A hidden library name does not count. */
export function earlierTag(home: Scope, name: string, at: Span): Entry | undefined {
  const isSeen = (entry: Entry): boolean =>
    isInLibrary(at) || !isInLibrary(entry.at) || home.unit.included.has(entry.at.file);
  const entry = entriesIn(home, name).find(
    (each) => ['class', 'enum', 'alias', 'template', 'namespace'].includes(each.named.kind) && isSeen(each),
  );
  if (!entry || entry.named.kind === 'class' || entry.named.kind === 'enum') return entry;
  if (entry.named.kind === 'template' && entry.named.form === 'function') return undefined;
  return isInLibrary(entry.at) && !isInLibrary(at)
    ? void home.names.delete(name)
    : fail(at, `'${name}' is already declared as something else, on line ${entry.at.line}`);
}

function classIn(
  scope: Scope,
  home: Scope,
  name: string,
  tag: ClassTag,
  at: Span,
  access: Access,
  isHidden = false,
): ClassSymbol {
  const old = name ? earlierTag(home, name, at) : undefined;
  if (old && (old.named.kind !== 'class' || (old.named.tag === 'union') !== (tag === 'union')))
    fail(at, `'${name}' is already declared as another kind of type`);
  if (old && home.kind === 'class' && old.access !== access && !isInLibrary(at))
    fail(at, `'${name}' was first declared ${old.access}`);
  const cls = old?.named.kind === 'class' ? old.named : createClass(scope, name, tag, at);
  if (!old) {
    cls.parent = home.owner;
    cls.isLazy = isInLibrary(at) || (classOfScope(home)?.isLazy ?? false);
    if (home.kind === 'block') cls.ordinal = nextOrdinal(home, name);
  }
  if (name && (!old || old.isHidden || old.at.file !== at.file))
    addName(home, name, cls, at, access).isHidden = isHidden;
  return cls;
}

export function defineNowOrLater(cls: ClassSymbol, syntax: ClassSyntax, scope: Scope, isLater: boolean): void {
  if (cls.isComplete || cls.isBeingDefined || cls.define)
    failWithNotes(syntax.at, `'${cls.name}' is defined twice`, [{ at: cls.at, message: 'first defined here' }]);
  cls.at = syntax.name?.at ?? syntax.at;
  if (isLater) cls.define = () => defineClass(cls, syntax, scope);
  else defineClass(cls, syntax, scope);
}

function qualifiedClass(home: Scope, { last, at }: Name): ClassSymbol {
  const named = lookupIn(home, last.text, at, 'type').entries[0]?.named;
  return named?.kind === 'class' ? named : fail(at, `'${home.owner.name}' declares no class named '${last.text}'`);
}

/** `standsAlone`: no declarator follows, so an unnamed class is an anonymous member. */
export function declareTag(
  scope: Scope,
  syntax: ClassSyntax | EnumSyntax,
  access: Access,
  standsAlone: boolean,
): ClassSymbol | EnumSymbol {
  const { name } = syntax;
  const qualifier = homeOf(scope, name);
  const home = qualifier ?? declaringScope(scope);
  const definitions = (declaringScope(scope).definitions ??= new Map());
  if (syntax.kind === 'enum') {
    const entity = declareEnum(qualifier ? reenter(qualifier, scope) : scope, syntax, access);
    definitions.set(syntax, enumType(entity));
    return entity;
  }
  if (name?.last.templateArguments) fail(name.at, `a specialisation of '${name.last.text}' starts with 'template <>'`);
  const restated = name && !qualifier ? restateClass(home, name.last, syntax) : undefined;
  if (restated) {
    definitions.set(syntax, restated.type);
    return restated;
  }
  const cls =
    qualifier && name
      ? qualifiedClass(qualifier, name)
      : classIn(scope, home, name?.last.text ?? '', syntax.tag, name?.at ?? syntax.at, access);
  definitions.set(syntax, cls.type);
  defineNowOrLater(
    cls,
    syntax,
    qualifier ? reenter(qualifier, scope) : scope,
    cls.isLazy && standsAlone && name !== undefined,
  );
  return cls;
}

export function definedType(scope: Scope, definition: ClassSyntax | EnumSyntax): Type {
  const home = enclosing(scope, ({ definitions }) => definitions?.has(definition) ?? false);
  return home.definitions?.get(definition) ?? failQuietly(definition.at);
}

/** `struct S;` */
export function forwardDeclare(scope: Scope, syntax: Elaborated, access: Access): void {
  const { name, tag } = syntax;
  if (tag === 'enum' || name.qualifiers.length > 0 || name.last.templateArguments) declareElaborated(scope, syntax);
  else if (!restateClass(declaringScope(scope), name.last))
    classIn(scope, declaringScope(scope), name.last.text, tag, name.at, access);
}

/** `struct S` inside another declaration declares the class if it is new. */
export function declareElaborated(scope: Scope, { name, tag }: Elaborated, isFriend = false): Type {
  const isPlain = tag !== 'enum' && !name.global && name.qualifiers.length === 0 && !name.last.templateArguments;
  const [entry] = isPlain ? lookup(scope, name.last.text, name.at, 'type').entries : [];
  // A friend is sought no further than the nearest namespace [namespace.memdef].
  const nearest = enclosingNamespace(scope);
  const isOutside =
    isFriend &&
    entry?.named.kind === 'class' &&
    !isInLibrary(name.at) &&
    entry.named.parent === nearest.parent?.owner &&
    entriesIn(nearest, name.last.text).length === 0;
  if (!isPlain || (entry && !isOutside)) {
    const type = resolveTypeName(scope, name, 'type');
    const isTypedef = entry?.named.kind === 'alias' && type.kind === 'class' && type.entity.name !== name.last.text;
    if (isTypedef && !isInLibrary(entry.at) && scope.unit.dialect.profile.language.gnuExtensions)
      fail(name.at, `'${name.last.text}' is a typedef, so '${tag}' cannot come before it`);
    const fits =
      type.kind === 'class'
        ? tag !== 'enum' && (type.entity.tag === 'union') === (tag === 'union')
        : type.kind === 'pattern' || (type.kind === 'enum' && tag === 'enum');
    return fits ? type : fail(name.at, `'${name.last.text}' is not ${tag === 'enum' ? 'an' : 'a'} ${tag}`);
  }
  const home = enclosing(scope, ({ kind }) => kind === 'namespace' || kind === 'block');
  return classIn(home, home, name.last.text, tag, name.at, 'public', isFriend).type;
}
