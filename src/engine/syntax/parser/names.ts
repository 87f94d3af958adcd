// Names, qualified or not, with what the symbol table knows of them [expr.prim.id].
import { PRECEDENCE } from '../precedence';
import { splitQuoted } from '../literals';
import { spanOf } from '../token';
import type { Name, NamePart, TemplateArgumentSyntax } from '../tree';
import { parseConversionType } from './declarators';
import { explainLaterKeyword } from './messages';
import type { Parser } from './parser';
import { parseDecltype } from './specifiers';
import { isType, type Meaning, type Scope, UNKNOWN } from './symbols';
import { parseTemplateArguments } from './templates';

/** In a `type` or a `declarator`, `<` always opens template arguments. A `member` follows `.` or `->`. */
export type NameContext = 'expression' | 'member' | 'type' | 'declarator';

export interface ParsedName {
  name: Name;
  meaning: Meaning;
  /** The scope that the qualifiers name, where it is known. */
  owner?: Scope;
}

const OTHER_OPERATORS = new Set('= += -= *= /= %= ^= &= |= <<= >>= ++ -- ! ~ , ->'.split(' '));
const FOLLOWS_TEMPLATE_ID = new Set(':: ( ) { } [ , ; > * & && ... = == != || ? : const'.split(' '));

export const atName = (p: Parser): boolean => p.atIdentifier() || p.at('::');
export const isQualified = (name: Name): boolean => name.global || name.qualifiers.length > 0;

/** That of a destructor, an operator or a conversion. */
export const isSpecialName = (text: string): boolean => /^~|^operator\b/.test(text);

/** `::`? (part `::`)* part. It stops before the `::*` of a pointer to member. */
export function parseName(p: Parser, context: NameContext): ParsedName {
  const first = p.token;
  const global = p.accept('::');
  const qualifiers: NamePart[] = [];
  const usesBefore = p.dependentUses;
  let owner = global ? p.symbols.library.global : undefined;
  /** Whether the owner may have members that the table does not show. */
  let isOpen = context === 'member';
  /** Whether the qualifier is a template parameter, of whose members nothing can be known. */
  let isInParameter = false;
  for (;;) {
    const isFirst = !global && qualifiers.length === 0;
    const hasTemplateKeyword = (!isFirst || context === 'member') && p.accept('template');
    let meaning = UNKNOWN;
    if (p.atIdentifier()) {
      const skipsValues = p.peek().symbol === '::';
      if (isFirst) meaning = lookUpFirst(p, context, skipsValues);
      else if (owner) meaning = p.symbols.lookUpIn(owner, p.token.text, skipsValues) ?? UNKNOWN;
    }
    const isWord = p.atIdentifier();
    const part = parsePart(p, isFirst);
    if (hasTemplateKeyword) part.hasTemplateKeyword = true;
    if (p.at('<') && !part.type) {
      const isCertain = hasTemplateKeyword || context === 'type' || context === 'declarator' || part.text[0] === '~';
      if (isCertain) part.templateArguments = parseTemplateArguments(p);
      else if (isFirst && context === 'member') part.templateArguments = guessAfterMember(p, part.text, meaning);
      else if (!isInParameter || !readsAsComparison(p))
        part.templateArguments = parseArgumentsIfTemplate(p, part.text, meaning, isOpen && isWord);
      if (part.templateArguments) part.at = p.spanFrom(part.at);
    }
    const canQualify = isWord || part.type?.kind === 'decltype';
    if (!canQualify || !p.at('::') || p.peek().symbol === '*') {
      // A member of an unknown specialisation is a type only if `typename` says so [temp.res].
      const isHidden = !isFirst && p.dependentUses > usesBefore && isOpen && meaning.kind === 'type';
      const name = { at: isFirst ? part.at : p.spanFrom(first), global, qualifiers, last: part };
      return { name, meaning: isHidden ? { ...meaning, kind: 'unknown' } : meaning, owner };
    }
    p.advance();
    qualifiers.push(part);
    owner = meaning.scope;
    isInParameter = !owner && (isInParameter || meaning.isDependent === true);
    isOpen = owner ? owner.kind !== 'namespace' && !p.isInside(owner) : meaning !== UNKNOWN || isOpen || !isWord;
  }
}

function lookUpFirst(p: Parser, context: NameContext, skipsValues: boolean): Meaning {
  const next = p.peek().symbol;
  if ((context === 'member' || context === 'declarator') && next !== '::' && next !== '<') return UNKNOWN;
  const meaning = p.lookUp(p.token.text, skipsValues);
  if (meaning?.isDependent) p.dependentUses++;
  const failure = meaning ? undefined : explainLaterKeyword(p, p.token);
  if (failure) throw failure;
  return meaning ?? UNKNOWN;
}

function parsePart(p: Parser, isFirst: boolean): NamePart {
  const first = p.token;
  if (p.atIdentifier()) return { at: spanOf(p.advance()), text: first.text };
  if (p.at('operator')) return parseOperatorName(p);
  const isDestructor = p.accept('~');
  if (p.at('decltype') && (isFirst || isDestructor)) {
    const type = parseDecltype(p);
    return { at: p.spanFrom(first), text: isDestructor ? '~' : 'decltype', type };
  }
  const { text } = p.expectIdentifier(isDestructor ? "the name of a class after '~'" : 'a name');
  return { at: p.spanFrom(first), text: `~${text}` };
}

function parseOperatorName(p: Parser): NamePart {
  const first = p.advance();
  const named = (spelling: string): NamePart => ({ at: p.spanFrom(first), text: `operator${spelling}` });
  const { symbol, kind, startsShift } = p.token;
  if (p.accept('new') || p.accept('delete')) {
    const isArray = p.at('[') && p.peek().symbol === ']';
    if (isArray) p.skipGroup();
    return named(` ${symbol}${isArray ? '[]' : ''}`);
  }
  if (p.accept('(') || p.accept('[')) {
    const close = symbol === '(' ? ')' : ']';
    p.expect(close);
    return named(symbol + close);
  }
  if (kind === 'string') {
    p.require('user-literals');
    const { content, userSuffix } = splitQuoted(p.token);
    if (content !== '') p.expected('an empty string');
    p.advance();
    return named(`""${userSuffix ?? (p.at('if') ? p.advance() : p.expectIdentifier('a literal suffix')).text}`);
  }
  if (kind === 'punctuator' && symbol !== '::') {
    if (symbol === '.*' || !(PRECEDENCE.has(symbol) || OTHER_OPERATORS.has(symbol))) {
      p.expected('an operator that can be overloaded');
    }
    if (symbol === '<=>') p.require('three-way-comparison');
    p.seek(p.position + (startsShift ? 2 : 1));
    return named(startsShift ? '>>' : symbol);
  }
  const type = p.nested('conversion types', parseConversionType);
  return { ...named(''), type };
}

/** [temp.names]. Where the table cannot tell, the arguments count if they parse and something fitting follows. */
function parseArgumentsIfTemplate(
  p: Parser,
  text: string,
  meaning: Meaning,
  isMemberOfOpenClass: boolean,
): TemplateArgumentSyntax[] | undefined {
  if (isType(meaning) || meaning.kind === 'variable-template') return parseTemplateArguments(p);
  if (meaning.kind === 'variable' || meaning.kind === 'namespace') return undefined;
  if (meaning.kind === 'function') return p.attempt(parseTemplateArguments);
  if (isMemberOfOpenClass && !mayBeMemberTemplate(p, text)) return undefined;
  return p.attempt(() => {
    const values = parseTemplateArguments(p);
    return p.atIdentifier() || FOLLOWS_TEMPLATE_ID.has(p.token.symbol) ? values : undefined;
  });
}

/** `T::m < 2 > (x)` compares [temp.names]. What cannot be a comparison is left for semantics to ask for `template`. */
function readsAsComparison(p: Parser): boolean {
  if (p.token.isFromLibrary || p.dialect.profile.language.lateTemplateLookup) return false;
  const answer = p.probe(() => {
    const values = parseTemplateArguments(p);
    const hasOperand = p.atIdentifier() || (p.at('(') && p.peek().symbol !== ')');
    return hasOperand && values.length > 0 && values.every(({ kind }) => kind === 'expression');
  });
  return answer === true;
}

/** A data member of this file outweighs a member template of some header. */
function mayBeMemberTemplate({ symbols }: Parser, text: string): boolean {
  const where = symbols.hasMember(text, 'variable', 'in-this-file') ? 'in-this-file' : 'anywhere';
  return symbols.hasMember(text, 'function', where);
}

/** `object.get<0>()` or `object.Base<T>::f()`, against `object.size < n`. */
function guessAfterMember(p: Parser, text: string, meaning: Meaning): TemplateArgumentSyntax[] | undefined {
  const isKnownTemplate = isSpecialName(text) || mayBeMemberTemplate(p, text);
  const startsWithType = p.peek().kind === 'keyword';
  if (!isKnownTemplate && !startsWithType && meaning.kind !== 'type-template') return undefined;
  return p.attempt(() => {
    const values = parseTemplateArguments(p);
    if (p.at('::')) return values;
    const [first] = values;
    if (first?.kind !== 'expression') return values;
    const { expression } = first;
    const isLogical = expression.kind === 'binary' && (expression.operator === '&&' || expression.operator === '||');
    if (!isKnownTemplate || (isLogical && p.symbols.hasMember(text, 'variable', 'anywhere'))) return undefined;
    return p.at('(') || p.at(';') || p.at(')') ? values : undefined;
  });
}
