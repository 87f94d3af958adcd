// Initialisers, braced lists and argument lists [dcl.init].
import { unsupported } from '../diagnostic';
import type { BracedSyntax, ExpressionSyntax, InitializerSyntax } from '../tree';
import { parseAssignment, parseConditional, parseExpression } from './expressions';
import type { Parser } from './parser';

/** Items between brackets, separated by commas. Only braces allow a comma at the end. */
export function parseList<T>(p: Parser, open: '(' | '[' | '{', parseItem: (parser: Parser) => T): T[] {
  const close = open === '(' ? ')' : open === '[' ? ']' : '}';
  return p.enclosed(open, () => {
    const items: T[] = [];
    if (p.at(close)) return items;
    do items.push(parseItem(p));
    while (p.accept(',') && !(open === '{' && p.at(close)));
    return items;
  });
}

const withExpansion = (p: Parser, pattern: ExpressionSyntax): ExpressionSyntax =>
  p.accept('...') ? { kind: 'expansion', at: p.spanFrom(pattern.at), pattern } : pattern;

const parseArgument = (p: Parser): ExpressionSyntax => withExpansion(p, parseListOrValue(p));
export const parseArguments = (p: Parser): ExpressionSyntax[] => parseList(p, '(', parseArgument);

/** Where braces are as old as C: after the `=` of a declaration, and inside other braces. */
export const parseInitializerClause = (p: Parser): ExpressionSyntax =>
  p.at('{') ? parseBraced(p) : parseAssignment(p);

export const parseListOrValue = (p: Parser): ExpressionSyntax =>
  p.at('{') ? parseListInitializer(p) : parseAssignment(p);

export const parseListOrExpression = (p: Parser): ExpressionSyntax =>
  p.at('{') ? parseListInitializer(p) : parseExpression(p);

function parseListInitializer(p: Parser): BracedSyntax {
  p.require('list-initialization');
  return parseBraced(p);
}

export function parseBraced(p: Parser): BracedSyntax {
  const first = p.token;
  const elements = parseList(p, '{', parseElement);
  return { kind: 'braced', at: p.spanFrom(first), elements };
}

function parseIndex(p: Parser): ExpressionSyntax {
  const index = parseConditional(p);
  return p.at('...') ? unsupported(p.token, 'a range of array designators') : index;
}

function parseElement(p: Parser): ExpressionSyntax {
  const first = p.token;
  if (p.hasGnuExtensions && p.at('[') && p.afterGroup()?.symbol === '=') {
    const index = p.enclosed('[', parseIndex);
    p.advance();
    const value = parseInitializerClause(p);
    return { kind: 'indexed', at: p.spanFrom(first), index, value };
  }
  if (p.hasGnuExtensions && p.atIdentifier() && p.peek().symbol === ':') {
    p.seek(p.position + 2);
    const value = parseInitializerClause(p);
    const initializer: InitializerSyntax = { kind: 'copy', at: value.at, value };
    return { kind: 'designated', at: p.spanFrom(first), member: first.text, initializer };
  }
  if (!p.accept('.')) return withExpansion(p, parseInitializerClause(p));
  p.require('designated-initializers', first);
  const member = p.expectIdentifier('the name of a member').text;
  const initializer = (p.at('(') ? undefined : parseInitializer(p)) ?? p.expected("'='");
  return { kind: 'designated', at: p.spanFrom(first), member, initializer };
}

/** `(…)` or `{…}` */
export function parseDirectInitializer(p: Parser): InitializerSyntax | undefined {
  const first = p.token;
  if (p.at('{')) return parseListInitializer(p);
  if (!p.at('(')) return undefined;
  const values = parseArguments(p);
  return { kind: 'parenthesized', at: p.spanFrom(first), values };
}

export function parseInitializer(p: Parser): InitializerSyntax | undefined {
  if (!p.accept('=')) return parseDirectInitializer(p);
  const value = parseInitializerClause(p);
  return { kind: 'copy', at: value.at, value };
}
