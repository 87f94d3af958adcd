// Namespaces, using-directives and using-declarations [basic.namespace].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Access, DeclarationSyntax, Name } from '../../syntax/tree';
import { isDerivedFrom } from '../model/subobjects';
import { checkAccess } from '../names/access';
import { homeOf, requireName } from '../names/qualified';
import { addName, childScope, classOfScope, declaringScope, type Scope } from '../names/scope';
import { entriesIn, shelfOf, shelve, whenDeclared } from '../names/shelves';
import {
  asEnum,
  type ClassSymbol,
  CONVERSIONS,
  type Entry,
  isCallable,
  isTypeName,
  type Named,
  type NamespaceSymbol,
} from '../symbols';
import { scopesOf } from '../templates/packs';
import { resolveTypeName } from '../types/resolve';
import { liftedRule } from '../unit';
import { declareAll } from './declare';
import { declaresSame } from './functions';
import { checkNameIsFree } from './variables';

type SyntaxOf<Kind> = DeclarationSyntax & { kind: Kind };

function openNamespace(scope: Scope, { name = '', isInline, at }: SyntaxOf<'namespace'>): NamespaceSymbol {
  const declaredIn = ({ names }: Scope): Named | undefined =>
    names.get(name)?.find((entry) => entry.named.kind === 'namespace' || !isInLibrary(entry.at))?.named;
  const inlined = name
    ? scope.inlineNamespaces?.map(declaredIn).find((named) => named?.kind === 'namespace')
    : undefined;
  const old = declaredIn(scope) ?? inlined;
  if (old && (old.kind !== 'namespace' || old.name !== name))
    fail(at, `'${name}' is already declared as something else`);
  if (old) {
    if (isInline && !old.isInline) fail(at, `'${name}' was first declared without 'inline'`);
    addName(scope, name, old, at);
    return old;
  }
  const entity = { kind: 'namespace', id: scope.unit.nextId++, name, at, parent: scope.owner, isInline } as const;
  const namespace = Object.assign(entity, { scope: childScope(scope, 'namespace', entity) });
  addName(scope, name, namespace, at);
  if (isInline) (scope.inlineNamespaces ??= []).push(namespace.scope);
  else if (!name) (scope.directives ??= []).push(namespace.scope);
  return namespace;
}

export function declareNamespace(scope: Scope, syntax: SyntaxOf<'namespace'>): void {
  const inner = openNamespace(scope, syntax).scope;
  if (isInLibrary(syntax.at)) shelve(inner, shelfOf(syntax.declarations));
  else declareAll(inner, syntax.declarations);
}

function namespaceNamed(scope: Scope, name: Name): NamespaceSymbol {
  // `using namespace std;` is fine before any header.
  const isStd = name.last.text === 'std' && name.qualifiers.length === 0;
  const { named } = (isStd ? entriesIn(scope.unit.global, 'std') : requireName(scope, name, 'scope').entries)[0];
  return named.kind === 'namespace' ? named : fail(name.at, `'${name.last.text}' is not a namespace`);
}

export function declareNamespaceAlias(scope: Scope, { name, target, at }: SyntaxOf<'namespace-alias'>): void {
  const home = declaringScope(scope);
  const namespace = namespaceNamed(scope, target);
  if (home.names.get(name)?.some(({ named }) => named !== namespace))
    fail(at, `'${name}' is already declared as something else`);
  addName(home, name, namespace, at);
}

export function declareUsingDirective(scope: Scope, target: Name): void {
  const home = declaringScope(scope);
  if (home.kind === 'class') fail(target.at, "'using namespace' cannot be written inside a class");
  const nominated = namespaceNamed(scope, target).scope;
  if (home.directives?.includes(nominated)) return;
  (home.directives ??= []).push(nominated);
  if (!isInLibrary(target.at)) (home.directedAt ??= new Map()).set(nominated, target.at);
}

/** [enum.udecl] */
export function declareUsingEnum(scope: Scope, { target, at }: SyntaxOf<'using-enum'>, access: Access): void {
  const type = resolveTypeName(scope, target, 'type');
  if (type.kind !== 'enum') fail(target.at, `'${target.last.text}' is not an enumeration`);
  const home = declaringScope(scope);
  for (const { name } of type.entity.enumerators) {
    const [{ named }] = entriesIn(asEnum(type.entity).scope, name);
    if (!entriesIn(home, name).some((entry) => entry.named === named)) checkNameIsFree(home, name, at);
    addName(home, name, named, at, access);
  }
}

function inheritedFrom(scope: Scope, name: Name, cls: ClassSymbol): ClassSymbol | undefined {
  const home = homeOf(scope, name);
  const base = home && classOfScope(home);
  if (home?.kind !== 'enum' && (!base || !isDerivedFrom(cls, base)))
    fail(name.at, `'${name.qualifiers.at(-1)?.text ?? '::'}' is not a base of '${cls.name}'`);
  return name.last.text === name.qualifiers.at(-1)?.text || name.last.text === base?.name ? base : undefined;
}

function clash(old: Named, imported: Named, home: Scope): boolean {
  if (old === imported) return home.kind === 'class';
  if (old.kind === 'variable') return !isCallable(imported) && !isTypeName(imported);
  if (old.kind === 'class' && imported.kind === 'class') return home.kind !== 'class';
  if (old.kind !== 'function' || imported.kind !== 'function') return false;
  return (
    home.kind === 'namespace' && old.parent === home.owner && !isInLibrary(imported.at) && declaresSame(old, imported)
  );
}

function checkImport(home: Scope, { last, at }: Name, imported: Named): void {
  if (last.templateArguments) fail(at, `'using' names the template '${last.text}', without arguments`);
  const isRepeat = (entry: Entry): boolean =>
    entry.at !== at && !isInLibrary(entry.at) && clash(entry.named, imported, home);
  if (last.text !== CONVERSIONS && home.names.get(last.text)?.some(isRepeat))
    fail(at, `'${last.text}' is already declared here`);
}

function importName(scope: Scope, name: Name, access: Access): void {
  const home = declaringScope(scope);
  const { text } = name.last;
  const { entries, namingClass, prefix } = requireName(scope, name);
  for (const entry of entries) {
    if (entries.length === 1 || (!isInLibrary(entry.at) && entry.named.kind === 'function' && !entry.named.isImplicit))
      checkAccess(scope, entry, namingClass, text, name.at);
    if (prefix?.owner.kind === 'enum' && prefix.owner.isScoped && scope.unit.dialect.year < 2020)
      liftedRule(scope, name.at, `before C++20 'using' cannot name the scoped enumerator '${text}'`);
    if (entry.named.kind === 'namespace') fail(name.at, `'${text}' is a namespace: write 'using namespace'`);
    if (namingClass && home.kind !== 'class' && entry.named.kind !== 'constant')
      fail(name.at, `'${text}' is a member of a class, so only a derived class can name it with 'using'`);
    if (!isInLibrary(name.at)) checkImport(home, name, entry.named);
    addName(home, text, entry.named, name.at, access);
  }
  // A class that the name hides comes with it.
  if (isInLibrary(name.at) || !prefix || isTypeName(entries[0].named)) return;
  for (const { named } of entriesIn(prefix, text))
    if (named.kind === 'class' || named.kind === 'enum') addName(home, text, named, name.at, access);
}

/** [namespace.udecl] */
export function declareUsing(outer: Scope, { targets }: SyntaxOf<'using'>, access: Access): void {
  const cls = classOfScope(declaringScope(outer));
  for (const { name, isExpansion } of targets) {
    for (const scope of scopesOf(outer, name, isExpansion, name.at)) {
      const base = cls && inheritedFrom(scope, name, cls);
      if (base) {
        if (!cls.bases.some(({ entity }) => entity === base))
          fail(name.at, `'${base.name}' is not a direct base, so its constructors cannot be inherited`);
        cls.inheritsConstructorsFrom.push(base);
        continue;
      }
      whenDeclared(homeOf(scope, name) ?? scope, name.last.text, () => importName(scope, name, access));
    }
  }
}
