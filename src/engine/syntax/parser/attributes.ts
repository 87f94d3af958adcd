// `[[…]]`, `alignas(…)`, `__attribute__((…))` and `__declspec(…)` [dcl.attr].
import { integerSyntax, valueArgumentSyntax } from '../build';
import { unsupported } from '../diagnostic';
import { readText } from '../literals';
import { spanOf, type Token } from '../token';
import type { Decorations, TemplateArgumentSyntax } from '../tree';
import { parseAssignment } from './expressions';
import type { Parser } from './parser';
import { parseTypeOrExpression } from './templates';

/** Ignoring one of these would change what the program does. */
const UNSUPPORTED = new Set('vector_size ext_vector_type alias weakref ifunc property'.split(' '));
const TAKES_VALUE = new Set('cleanup constructor destructor init_priority'.split(' '));

export const noDecorations = (): Decorations => ({ attributes: [], alignments: [] });

export function isAttributeStart(p: Parser): boolean {
  const { symbol } = p.token;
  if (symbol === '[') return p.peek().symbol === '[';
  return symbol === 'alignas' || symbol === '__attribute__' || symbol === '__declspec' || symbol === '__cdecl';
}

/** Without `into`, they are read and dropped. */
export function parseAttributes(p: Parser, into?: Decorations): void {
  while (isAttributeStart(p)) {
    const found = (into ??= noDecorations());
    const list = (): void => parseAttributeList(p, found);
    if (p.at('[')) {
      p.require('attributes');
      p.enclosed('[', () => p.enclosed('[', list));
    } else if (p.accept('alignas')) {
      found.alignments.push(p.enclosed('(', parseTypeOrExpression));
    } else if (p.accept('__attribute__')) {
      p.enclosed('(', () => p.enclosed('(', list));
    } else if (p.advance().symbol === '__declspec') {
      p.enclosed('(', list);
    }
  }
}

function parseAttributeList(p: Parser, into: Decorations): void {
  let prefix = '';
  if (p.accept('using')) {
    prefix = `${parseWord(p)}::`;
    p.expect(':');
  }
  while (!p.at(']') && !p.at(')')) {
    if (p.accept(',') || p.accept('...')) continue;
    const first = p.token;
    let name = prefix + parseWord(p);
    if (p.accept('::')) name += `::${parseWord(p)}`;
    name = p.hasGnuExtensions ? name.replace(/^gnu::/, '') : name;
    if (UNSUPPORTED.has(name)) unsupported(first, `the attribute '${name}'`);
    if (p.at('(') && p.peek().symbol === ')') p.skipGroup();
    if (!p.at('(')) {
      if (name === 'aligned') into.alignments.push(largestAlignment(p, first));
      else into.attributes.push({ name });
    } else if (TAKES_VALUE.has(name)) {
      into.attributes.push({ name, value: p.enclosed('(', parseAssignment) });
    } else if (name === 'mode') {
      into.attributes.push({ name, argument: p.enclosed('(', parseWord) });
    } else if (name === 'aligned' || name === 'align') {
      into.alignments.push(p.enclosed('(', parseTypeOrExpression));
    } else {
      into.attributes.push(p.peek().kind === 'string' ? { name, argument: readText([p.peek()]) } : { name });
      p.skipGroup();
    }
  }
}

const largestAlignment = (p: Parser, token: Token): TemplateArgumentSyntax =>
  valueArgumentSyntax(integerSyntax(p.dialect.profile.layout.maxScalarAlignment, spanOf(token)));

function parseWord(p: Parser): string {
  const { text } = p.token.kind === 'keyword' ? p.advance() : p.expectIdentifier('the name of an attribute');
  return text.replace(/^__(.+)__$/, '$1');
}
