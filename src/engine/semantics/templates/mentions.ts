// Which names a piece of syntax mentions. That tells whether it depends on a template parameter, and which packs it expands.
import type { Span } from '../../syntax/diagnostic';
import type { Name, TypeSyntax } from '../../syntax/tree';
import type { Type } from '../model/types';
import { lookup } from '../names/lookup';
import type { Scope } from '../names/scope';
import type { Named, VariableSymbol } from '../symbols';
import { attempt } from '../unit';
import { isDependent, patternType } from './patterns';

interface Mentions {
  names: Set<string>;
  /** Those outside any nested expansion. */
  unexpanded: Set<string>;
}

type Node = Record<string, unknown>;

/** Among the names, stands for a lambda expression. */
export const LAMBDA = '(lambda)';

const mentionsByNode = new WeakMap<object, Mentions>();
const wordsByNode = new WeakMap<object, string[]>();

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;
const isName = (node: object): node is Name => 'qualifiers' in node;

function collect(node: Node, found: Mentions, isExpanded: boolean, isMemberName: boolean): void {
  const expands =
    isExpanded ||
    node.isExpansion === true ||
    node.isPack === true ||
    node.kind === 'expansion' ||
    node.kind === 'fold' ||
    node.kind === 'sizeof-pack';
  let name: unknown;
  if (isName(node))
    name =
      node.global || (isMemberName && node.qualifiers.length === 0)
        ? undefined
        : (node.qualifiers[0] ?? node.last).text;
  else if (node.kind === 'sizeof-pack' || 'byReference' in node) name = node.name;
  else if (node.kind === 'this') name = 'this';
  else if (node.kind === 'lambda') name = LAMBDA;
  if (typeof name === 'string') {
    found.names.add(name.replace('~', ''));
    if (!expands) found.unexpanded.add(name);
  }
  for (const key in node) {
    const child = node[key];
    if (key !== 'at' && isNode(child)) collect(child, found, expands, node.kind === 'member' && key === 'name');
  }
}

export function mentionsOf(syntax: object): Mentions {
  let found = mentionsByNode.get(syntax);
  if (!found) {
    found = { names: new Set(), unexpanded: new Set() };
    if (isNode(syntax)) collect(syntax, found, false, false);
    mentionsByNode.set(syntax, found);
  }
  return found;
}

/** The nearest declaration of a name that does not need a search of bases or namespaces. */
export function nearestBinding(start: Scope, name: string): { named: Named; scope: Scope } | undefined {
  for (let scope: Scope | undefined = start; scope && scope.kind !== 'namespace'; scope = scope.parent) {
    const entries = scope.names.get(name);
    if (entries) return { named: entries[0].named, scope };
  }
  return undefined;
}

function keyOfNamed(named: Named): string | undefined {
  if (named.kind === 'alias' || named.kind === 'variable') return named.type.key;
  if (named.kind === 'constant') return named.value.key;
  if (named.kind !== 'pack') return undefined;
  return named.elements.map((element) => keyOfNamed(element.named)).join();
}

export function dependsOnPattern(scope: Scope, syntax: object): boolean {
  if (!scope.isPattern) return false;
  for (const name of mentionsOf(syntax).names) {
    const named = nearestBinding(scope, name)?.named;
    if (named && isDependent({ key: keyOfNamed(named) ?? '' })) return true;
  }
  return false;
}

export function mentionsTemplateParameter(scope: Scope, syntax: object): boolean {
  return [...mentionsOf(syntax).names].some((name) => {
    const binding = nearestBinding(scope, name);
    return binding?.scope.kind === 'template' || (binding?.named.kind === 'alias' && !!binding.named.isDependent);
  });
}

export function isInTemplate(scope: Scope | undefined): boolean {
  return !!scope && ((scope.kind === 'template' && scope.names.size > 0) || isInTemplate(scope.parent));
}

/** False only for syntax that surely means the same in every instance [temp.dep]. */
export function mayDepend(scope: Scope, syntax: object, at: Span): boolean {
  return (
    isInTemplate(scope) &&
    [...mentionsOf(syntax).names].some((name) => {
      const named = nearestBinding(scope, name)?.named;
      if (named) return named.kind !== 'variable' || !named.hasFixedType;
      const found = attempt(() => lookup(scope, name, at));
      return !found?.entries.length || found.namingClass !== undefined;
    })
  );
}

/** Records what a template, before it is instantiated, would know of a local's or a parameter's type. */
export function noteDependence(scope: Scope, variable: VariableSymbol, written: TypeSyntax, isDeduced = false): void {
  variable.hasDependentType = mentionsTemplateParameter(scope, written);
  // The value of a constant can depend even where its type does not.
  const mayBeConstant = variable.storage !== 'parameter' && variable.type.cv !== 0;
  variable.hasFixedType = !isDeduced && !mayBeConstant && !mayDepend(scope, written, variable.at);
}

function spell(node: Node, words: string[]): string[] {
  for (const key in node) {
    const child = node[key];
    if (key === 'at' || key === 'hasTypename') continue;
    if (isNode(child)) spell(child, words).push(')');
    else if (typeof child === 'string' || typeof child === 'bigint' || child === true)
      words.push(child === true ? key : String(child));
  }
  return words;
}

/** Equal for two pieces of syntax that differ only in what they call the template's parameters [temp.over.link]. */
export function equivalenceKey(scope: Scope, syntax: object): string {
  const words = wordsByNode.get(syntax) ?? (isNode(syntax) ? spell(syntax, []) : []);
  wordsByNode.set(syntax, words);
  const { names } = mentionsOf(syntax);
  const keyOfWord = (word: string): string => {
    const named = names.has(word) ? nearestBinding(scope, word)?.named : undefined;
    return (named && keyOfNamed(named)) ?? word;
  };
  return words.map(keyOfWord).join(' ');
}

export const opaqueType = (scope: Scope, syntax: object): Type =>
  patternType(`(${equivalenceKey(scope, syntax)})`, { kind: 'opaque' });
