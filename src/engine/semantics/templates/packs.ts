// Pack expansion [temp.variadic]: the pattern is analysed once for each element, in a scope that selects it.
import { fail, type Span } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import { addName, childScope, type Scope } from '../names/scope';
import type { PackSymbol } from '../symbols';
import { mentionsOf, nearestBinding } from './mentions';

const MAX_EXPANSIONS = 100_000;

export interface Element {
  scope: Scope;
  /** The pack is not known yet, so the result is still an expansion. */
  isExpansion: boolean;
}

export function packsIn(scope: Scope, pattern: object): [string, PackSymbol][] {
  const packs: [string, PackSymbol][] = [];
  for (const name of mentionsOf(pattern).unexpanded) {
    const named = nearestBinding(scope, name)?.named;
    if (named?.kind === 'pack') packs.push([name, named]);
  }
  return packs;
}

export function expand(scope: Scope, pattern: object, at: Span): Element[] {
  const packs = packsIn(scope, pattern);
  if (packs.length === 0) fail(at, "'...' has no parameter pack to expand");
  const select = (indexOf: (pack: PackSymbol) => number): Scope => {
    const inner = childScope(scope, 'template');
    for (const [name, pack] of packs) addName(inner, name, { ...pack, current: indexOf(pack) }, at);
    return inner;
  };
  const { length } = packs[0][1].elements;
  if (packs.some(([, { elements }]) => elements.length !== length)) {
    const isOpen = packs.some(([, { elements }]) => elements.some((element) => element.isExpansion));
    if (!isOpen) fail(at, 'the parameter packs in this expansion have different lengths');
    if (packs.some(([, { elements }]) => elements.length === 0)) return [];
    return [{ scope: select(({ elements }) => elements.length - 1), isExpansion: true }];
  }
  if ((scope.unit.expansionCount += length) > MAX_EXPANSIONS)
    exceedLimit(at, `parameter packs expand to more than ${MAX_EXPANSIONS} elements in all, which is the limit`);
  return Array.from({ length }, (_, index) => ({
    scope: select(() => index),
    isExpansion: packs.some(([, { elements }]) => elements[index].isExpansion),
  }));
}

/** The scopes for something that may or may not be followed by `...`. */
export const scopesOf = (scope: Scope, pattern: object, isExpansion: boolean, at: Span): Scope[] =>
  isExpansion ? expand(scope, pattern, at).map((element) => element.scope) : [scope];
