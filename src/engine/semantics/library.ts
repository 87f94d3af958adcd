// Brings the library's headers into a compilation.
import type { DeclarationSyntax, Header } from '../syntax/tree';
import type { Scope } from './names/scope';
import { entriesIn, keyOf, shelfOf } from './names/shelves';
import type { FunctionSymbol } from './symbols';

/** The headers and all that they include, each after what it needs. */
export function withIncludes(headers: Header[], found = new Set<Header>()): Set<Header> {
  for (const header of headers) {
    if (found.has(header)) continue;
    withIncludes(header.includes, found);
    found.add(header);
  }
  return found;
}

const hookPaths = new WeakMap<Header, Map<string, string[]>>();

function collectHooks(declarations: DeclarationSyntax[], path: string[], hooks: Map<string, string[]>): void {
  for (const declaration of declarations) {
    if (declaration.kind === 'namespace')
      collectHooks(declaration.declarations, [...path, declaration.name ?? ''], hooks);
    if (declaration.kind !== 'simple') continue;
    for (const { name, argument } of declaration.attributes) {
      if (name === 'unwind::hook' && argument) hooks.set(argument, [...path, keyOf(declaration.declarators[0])]);
    }
  }
}

/** Where each `[[unwind::hook]]` function is: its namespaces, then its name. */
export function hooksOf(runtime: Header): Map<string, string[]> {
  let hooks = hookPaths.get(runtime);
  if (!hooks) {
    hooks = new Map();
    for (const { declarations } of withIncludes([runtime])) collectHooks(declarations, [], hooks);
    hookPaths.set(runtime, hooks);
  }
  return hooks;
}

export function functionAt(scope: Scope, [name, ...rest]: string[]): FunctionSymbol | undefined {
  const named = entriesIn(scope, name)[0]?.named;
  if (rest.length > 0) return named?.kind === 'namespace' ? functionAt(named.scope, rest) : undefined;
  return named?.kind === 'function' ? named : undefined;
}

function declares(declarations: DeclarationSyntax[], name: string): boolean {
  const { byName, immediate } = shelfOf(declarations);
  const isDefinition = ({ declaration }: { declaration: DeclarationSyntax }): boolean => {
    const inner = declaration.kind === 'template' ? declaration.declaration : declaration;
    return (
      inner.kind !== 'simple' ||
      inner.declarators.length > 0 ||
      (inner.defines !== undefined && !inner.defines.name?.last.templateArguments)
    );
  };
  return (
    !!byName.get(name)?.some(isDefinition) ||
    immediate.some(
      ({ declaration }) =>
        declaration.kind === 'namespace' && (declaration.name === name || declares(declaration.declarations, name)),
    )
  );
}

/** The smallest of the standard headers that gives a name. */
export function headerDeclaring(name: string, headers: Header[]): string | undefined {
  const homes = [...withIncludes(headers)].filter(({ declarations }) => declares(declarations, name));
  if (homes.length === 0) return undefined;
  const giving = headers
    .map((header) => ({ header, all: withIncludes([header]) }))
    .filter(({ all }) => homes.some((home) => all.has(home)));
  const [best] = giving.toSorted(
    (a, b) => Number(b.header.name === name) - Number(a.header.name === name) || a.all.size - b.all.size,
  );
  return best?.header.name;
}
