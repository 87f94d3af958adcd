// Library declarations wait on shelves, indexed by name, so a program pays only for the names that it uses.
import type { Access, DeclarationSyntax, Declarator, Name, SimpleDeclaration } from '../../syntax/tree';
import { declare } from '../declarations/declare';
import { CONSTRUCTORS, DESTRUCTOR, type Entry, friendKey } from '../symbols';
import { recovering } from '../unit';
import type { Scope } from './scope';

interface Item {
  declaration: DeclarationSyntax;
  access: Access;
}

export interface Shelf {
  byName: Map<string, Item[]>;
  /** What cannot wait, such as data members and virtual functions. */
  immediate: Item[];
}

/** The user's names are sought here too, and there is no end to those. */
const MAX_REMEMBERED_NAMES = 2000;
const NO_ENTRIES: readonly Entry[] = [];
const shelves = new WeakMap<DeclarationSyntax[], Shelf>();

/** The key under which a declarator's name is kept in its scope. */
export function keyOf({ name, type }: Declarator): string {
  const text = name?.last.text ?? '';
  if (text.startsWith('~')) return DESTRUCTOR;
  return type.kind === 'function' && type.result.kind === 'none' && text !== 'operator' ? CONSTRUCTORS : text;
}

const leadingText = (name: Name): string => (name.qualifiers[0] ?? name.last).text;

function simpleNames(declaration: SimpleDeclaration, inClass: boolean): string[] | undefined {
  const { specifiers, declarators, defines, type } = declaration;
  if (specifiers.includes('friend')) {
    const isFunction = declarators.length > 0 && declarators.every(({ name }) => name?.qualifiers.length === 0);
    return isFunction ? declarators.map((declarator) => friendKey(keyOf(declarator))) : undefined;
  }
  const isObjectPart = (declarator: Declarator): boolean =>
    declarator.type.kind !== 'function' || specifiers.includes('virtual') || keyOf(declarator) === DESTRUCTOR;
  if (inClass && !specifiers.includes('static') && !specifiers.includes('typedef')) {
    if (declarators.some(isObjectPart) || (defines?.kind === 'class' && !defines.name)) return undefined;
  }
  const names = declarators.map((each) => (each.name?.qualifiers.length ? leadingText(each.name) : keyOf(each)));
  if (defines?.name) names.push(leadingText(defines.name));
  if (defines?.kind === 'enum' && !defines.isScoped) names.push(...(defines.enumerators ?? []).map(({ name }) => name));
  if (type.kind === 'elaborated' && declarators.length === 0) names.push(leadingText(type.name));
  return names;
}

/** The names that a declaration introduces or adds to, or undefined when it cannot wait. */
function namesOf(declaration: DeclarationSyntax, inClass: boolean): string[] | undefined {
  switch (declaration.kind) {
    case 'simple':
      return simpleNames(declaration, inClass);
    case 'template':
      return namesOf(declaration.declaration, inClass);
    case 'alias':
    case 'namespace-alias':
    case 'deduction-guide':
      return [declaration.name];
    case 'using':
      return inClass ? undefined : declaration.targets.map(({ name }) => name.last.text);
    case 'instantiation':
    case 'access':
      return [];
    case 'static-assert':
      return inClass ? undefined : [];
    case 'namespace':
    case 'using-directive':
    case 'using-enum':
      return undefined;
  }
}

const oneByOne = (declaration: DeclarationSyntax): DeclarationSyntax[] =>
  declaration.kind === 'using'
    ? declaration.targets.map((target) => ({ ...declaration, targets: [target] }))
    : [declaration];

/** `access` is given for the members of a class: it is their default. */
export function shelfOf(declarations: DeclarationSyntax[], access?: Access): Shelf {
  const known = shelves.get(declarations);
  if (known) return known;
  const shelf: Shelf = { byName: new Map(), immediate: [] };
  let current = access ?? 'public';
  for (const declaration of declarations.flatMap(oneByOne)) {
    if (declaration.kind === 'access') current = declaration.access;
    const item = { declaration, access: current };
    const names = namesOf(declaration, access !== undefined);
    if (!names) shelf.immediate.push(item);
    for (const name of names ?? []) shelf.byName.set(name, [...(shelf.byName.get(name) ?? []), item]);
  }
  shelves.set(declarations, shelf);
  return shelf;
}

function takeDown(scope: Scope, items: Item[] | undefined): void {
  if (!items) return;
  for (const { declaration, access } of items) {
    if (scope.shelved?.declared.has(declaration)) continue;
    scope.shelved?.declared.add(declaration);
    recovering(scope.unit, () => declare(scope, declaration, access));
  }
}

/** The shelves of one scope, in order. Programs with the same headers share it, and so what was found in it. */
export class Bookcase {
  private readonly extensions = new WeakMap<Shelf, Bookcase>();
  private readonly found = new Map<string, Item[]>();

  constructor(readonly shelves: Shelf[] = []) {}

  with(shelf: Shelf): Bookcase {
    if (!this.extensions.has(shelf)) this.extensions.set(shelf, new Bookcase([...this.shelves, shelf]));
    return this.extensions.get(shelf)!;
  }

  itemsNamed(name: string): Item[] {
    let items = this.found.get(name);
    if (!items) {
      if (this.found.size >= MAX_REMEMBERED_NAMES) this.found.clear();
      this.found.set(name, (items = this.shelves.flatMap(({ byName }) => byName.get(name) ?? [])));
    }
    return items;
  }
}

const EMPTY_BOOKCASE = new Bookcase();

export function shelve(scope: Scope, shelf: Shelf): void {
  scope.shelved ??= { bookcase: EMPTY_BOOKCASE, sought: new Set(), waiting: new Map(), declared: new Set() };
  scope.shelved.bookcase = scope.shelved.bookcase.with(shelf);
  for (const name of scope.shelved.sought) takeDown(scope, shelf.byName.get(name));
  takeDown(scope, shelf.immediate);
}

/** Every declaration of `name` directly in `scope`, whoever can see it. */
export function entriesIn(scope: Scope, name: string): readonly Entry[] {
  const { shelved } = scope;
  if (shelved && !shelved.sought.has(name)) {
    shelved.sought.add(name);
    const items = shelved.bookcase.itemsNamed(name);
    if (items.length > 0) {
      const waiting: (() => void)[] = [];
      shelved.waiting.set(name, waiting);
      takeDown(scope, items);
      shelved.waiting.delete(name);
      for (const action of waiting) action();
    }
  }
  return scope.names.get(name) ?? NO_ENTRIES;
}

/** Runs `action` once every declaration of `name` is down. Two namespaces can each use the other's. */
export function whenDeclared(scope: Scope, name: string, action: () => void): void {
  const waiting = scope.shelved?.waiting.get(name);
  if (waiting) waiting.push(action);
  else action();
}
