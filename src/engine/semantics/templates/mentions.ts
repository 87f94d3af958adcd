// Which names a piece of syntax mentions. That tells whether it depends on a template parameter, and which packs it expands.
import type { Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax, Name, TypeSyntax } from '../../syntax/tree';
import { childrenOf, type SyntaxNode, walkSyntax } from '../../syntax/walk';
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

/** Among the names, stands for a lambda expression. */
export const LAMBDA = '(lambda)';

const mentionsByNode = new WeakMap<object, Mentions>();
const wordsByNode = new WeakMap<object, string[]>();

const isMember = (node: SyntaxNode): node is SyntaxNode & ExpressionSyntax & { kind: 'member' } =>
  node.kind === 'member';
const isName = (node: object): node is Name => 'qualifiers' in node;

const isExpanding = ({ kind, isExpansion, isPack }: SyntaxNode): boolean =>
  isExpansion === true || isPack === true || kind === 'expansion' || kind === 'fold' || kind === 'sizeof-pack';

function nameMentionedBy(node: SyntaxNode): unknown {
  if (isName(node)) return node.global ? undefined : (node.qualifiers[0] ?? node.last).text;
  if (node.kind === 'sizeof-pack' || 'byReference' in node) return node.name;
  if (node.kind === 'this') return 'this';
  return node.kind === 'lambda' ? LAMBDA : undefined;
}

/** The name after `.` or `->` is sought in the object, unless it is qualified or names a destructor. */
const partsOfMember = ({ object, name }: ExpressionSyntax & { kind: 'member' }): object[] => [
  object,
  name.qualifiers.length > 0 || name.last.text.startsWith('~') ? name : name.last,
];

function collect(syntax: object): Mentions {
  const found: Mentions = { names: new Set(), unexpanded: new Set() };
  walkSyntax(syntax, false, (node, isInExpansion, enter) => {
    const isExpanded = isInExpansion || isExpanding(node);
    const name = nameMentionedBy(node);
    if (typeof name === 'string') {
      found.names.add(name.replace('~', ''));
      if (!isExpanded) found.unexpanded.add(name.replace('~', ''));
    }
    enter(isMember(node) ? partsOfMember(node) : childrenOf(node), isExpanded);
  });
  return found;
}

export function mentionsOf(syntax: object): Mentions {
  let found = mentionsByNode.get(syntax);
  if (!found) mentionsByNode.set(syntax, (found = collect(syntax)));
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

/** Each node's own values, and how many nodes it holds. */
function wordsOf(syntax: object): string[] {
  const words: string[] = [];
  walkSyntax(syntax, undefined, (node, _, enter) => {
    for (const [key, value] of Object.entries(node)) {
      if (value === true && key !== 'hasTypename' && key !== 'hasTemplateKeyword') words.push(key);
      else if (typeof value === 'string' || typeof value === 'bigint') words.push(String(value));
    }
    const children = childrenOf(node);
    words.push(String(children.length));
    enter(children, undefined);
  });
  return words;
}

/** Equal for two pieces of syntax that differ only in what they call the template's parameters [temp.over.link]. */
export function equivalenceKey(scope: Scope, syntax: object): string {
  const words = wordsByNode.get(syntax) ?? wordsOf(syntax);
  wordsByNode.set(syntax, words);
  const { names } = mentionsOf(syntax);
  const keyOfWord = (word: string): string => {
    const named = names.has(word) ? nearestBinding(scope, word)?.named : undefined;
    return (named && keyOfNamed(named)) ?? word;
  };
  return words.map(keyOfWord).join(' ');
}

/** With `owner`, the syntax is the rest of a name after that class. */
export const opaqueType = (scope: Scope, syntax: object, owner?: Type): Type =>
  patternType(`(${owner?.key ?? ''}${equivalenceKey(scope, syntax)})`, { kind: 'opaque' });
