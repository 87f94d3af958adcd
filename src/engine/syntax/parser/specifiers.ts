// The part of a declaration that comes before its declarators [dcl.spec].
import { fail, type Span, unsupported } from '../diagnostic';
import { spanOf, spell, type Token } from '../token';
import type { ClassSyntax, Decorations, EnumSyntax, ExpressionSyntax, Specifier, TypeSyntax } from '../tree';
import { isAttributeStart, parseAttributes } from './attributes';
import { parseClassSpecifier } from './classes';
import { parseTypeId } from './declarators';
import { parseEnumSpecifier } from './enums';
import { parseExpression } from './expressions';
import { classifyStart } from './lookahead';
import { atName, isQualified, isSpecialName, parseName } from './names';
import type { Parser } from './parser';
import { isType, type Scope } from './symbols';
import { parseTypeOrExpression } from './templates';

/** Where the specifiers stand. An `alias` is a type-id that may define a class. */
export type SpecifierContext = 'namespace' | 'member' | 'block' | 'parameter' | 'type-id' | 'alias';

export interface TypeSpecifier {
  type: TypeSyntax;
  /** The members of the type, where they are known. */
  scope?: Scope;
  defines?: ClassSyntax | EnumSyntax;
}

export interface Specifiers extends Decorations, TypeSpecifier {
  specifiers: Specifier[];
  explicitCondition?: ExpressionSyntax;
  isDependent: boolean;
  /** A class definition is followed by the next declaration. The error has been reported. */
  lacksSemicolon: boolean;
}

type BuiltinName = Extract<TypeSyntax, { kind: 'builtin' }>['name'];

export const BUILTIN_WORDS = new Set(
  'void bool char wchar_t char8_t char16_t char32_t short int long signed unsigned float double __int64'.split(' '),
);
export const SPECIFIER_WORDS = new Set(
  'typedef static extern mutable thread_local register inline virtual explicit friend constexpr consteval constinit'.split(
    ' ',
  ),
);
const TYPE_WORDS = new Set(
  'class struct union enum typename decltype __typeof __underlying_type __builtin_va_list'.split(' '),
);

/** By the words of the type, sorted [dcl.type.simple]. */
const BUILTIN_TYPES = new Map<string, BuiltinName>();
function defineBuiltin(name: BuiltinName, ...spellings: string[]): void {
  for (const spelling of spellings) BUILTIN_TYPES.set(spelling.split(' ').filter(Boolean).sort().join(' '), name);
}
for (const name of [
  'void',
  'bool',
  'wchar_t',
  'char8_t',
  'char16_t',
  'char32_t',
  'float',
  'double',
  'long double',
] as const) {
  defineBuiltin(name, name);
}
for (const name of ['char', 'signed char', 'unsigned char'] as const) defineBuiltin(name, name);
for (const name of ['short', 'int', 'long', 'long long'] as const) {
  const spellings = name === 'int' ? ['', name] : [name, `${name} int`, ...(name === 'long long' ? ['__int64'] : [])];
  defineBuiltin(name, ...spellings, ...spellings.map((spelling) => `signed ${spelling}`));
  defineBuiltin(`unsigned ${name}`, ...spellings.map((spelling) => `unsigned ${spelling}`));
}

/** The type is `none` if none is written: the caller knows whether one is needed. */
export function parseSpecifiers(p: Parser, context: SpecifierContext): Specifiers {
  const first = p.token;
  const usesBefore = p.dependentUses;
  const result: Specifiers = {
    type: { kind: 'none', at: spanOf(first) },
    scope: undefined,
    defines: undefined,
    specifiers: [],
    attributes: [],
    alignments: [],
    isDependent: false,
    lacksSemicolon: false,
  };
  const words: Token[] = [];
  const qualifiers: Token[] = [];
  while (!result.lacksSemicolon) {
    const { symbol } = p.token;
    const hasType = result.type.kind !== 'none';
    if (BUILTIN_WORDS.has(symbol) || symbol === 'auto') {
      if (hasType) rejectSecondType(p, result.type);
      words.push(p.advance());
    } else if (symbol === 'const' || symbol === 'volatile') {
      if (qualifiers.some((token) => token.symbol === symbol)) p.warn(p.token, `'${symbol}' is written twice`);
      qualifiers.push(p.advance());
    } else if (SPECIFIER_WORDS.has(symbol) && context !== 'type-id' && context !== 'alias') {
      parseSpecifierWord(p, result);
    } else if (isAttributeStart(p)) {
      parseAttributes(p, result);
    } else if (TYPE_WORDS.has(symbol) || atName(p)) {
      if (hasType || (words.length > 0 && !isStorageClassAuto(p, words))) break;
      if (atName(p) && atTypelessDeclarator(p, context, result.specifiers)) break;
      if (p.token !== first && atVariableOfImplicitInt(p, result.specifiers)) {
        result.type = implicitInt(p);
        break;
      }
      words.length = 0;
      Object.assign(result, parseTypeSpecifier(p, context, result.specifiers));
      result.lacksSemicolon =
        result.defines !== undefined && context !== 'alias' && reportMissingSemicolon(p, result.defines);
    } else if (!p.accept('__restrict')) {
      break;
    }
  }
  if (words.length > 0) result.type = builtinType(p, words);
  if (qualifiers.length > 0 && result.type.kind !== 'none')
    result.type = qualify(result.type, qualifiers, p.spanFrom(first));
  result.isDependent = p.dependentUses > usesBefore;
  return result;
}

export function qualify(type: TypeSyntax, qualifiers: Token[], at: Span): TypeSyntax {
  const has = (symbol: string): boolean => qualifiers.some((token) => token.symbol === symbol);
  return { kind: 'qualified', at, type, isConst: has('const'), isVolatile: has('volatile') };
}

function parseSpecifierWord(p: Parser, result: Specifiers): void {
  const { specifiers } = result;
  const token = p.advance();
  const specifier = token.symbol as Specifier;
  if (specifiers.includes(specifier)) fail(token, `'${token.text}' is written twice`);
  if (specifier === 'explicit' && p.at('(') && p.dialect.year >= 2020)
    result.explicitCondition = p.enclosed('(', parseExpression);
  specifiers.push(specifier);
}

function rejectSecondType(p: Parser, type: TypeSyntax): never {
  if (type.kind === 'elaborated') p.expected("';'", `or '{' after '${type.tag} ${type.name.last.text}'`);
  if (p.at('auto') && p.dialect.year >= 2020) unsupported(type.at, 'concepts');
  if (type.kind === 'named' && !p.lookUp(type.name.last.text) && !isQualified(type.name)) {
    fail(type.at, `'${type.name.last.text}' is not a keyword or a declared type`);
  }
  fail(p.token, `'${p.token.text}' cannot follow another type; is a ';' or a name missing before it?`);
}

/** `const size = 10;` */
const atVariableOfImplicitInt = (p: Parser, specifiers: Specifier[]): boolean =>
  p.dialect.profile.language.implicitInt === 'always' &&
  p.atIdentifier() &&
  !p.token.isFromLibrary &&
  !specifiers.includes('friend') &&
  (p.peek().symbol === '=' || p.peek().symbol === ';') &&
  !p.lookUp(p.token.text, true);

/** The type of the name at the cursor, which was declared without one. */
export function implicitInt(p: Parser): TypeSyntax {
  p.warn(p.token, `'${p.token.text}' has no type, so ${p.dialect.profile.name} takes it to be 'int'`);
  return { kind: 'builtin', at: spanOf(p.token), name: 'int' };
}

/** Before C++11, `auto T x;` declares a local variable. */
function isStorageClassAuto(p: Parser, words: Token[]): boolean {
  const isOldAuto =
    words.length === 1 && words[0].symbol === 'auto' && !words[0].isFromLibrary && p.dialect.year < 2011;
  return isOldAuto && classifyStart(p, 'parameter') === 'type';
}

const MAX_SHOWN_WORDS = 5;

export function builtinType(p: Parser, written: Token[]): TypeSyntax {
  const at = spanOf(written[0], written.at(-1));
  const words =
    written.length > 1 && p.dialect.year < 2011 ? written.filter(({ symbol }) => symbol !== 'auto') : written;
  if (words.length === 1 && words[0].symbol === 'auto') {
    p.require('auto', words[0]);
    return { kind: 'auto', at, isDecltypeAuto: false };
  }
  const symbols = words.map(({ symbol }) => symbol);
  const name = BUILTIN_TYPES.get(symbols.length === 1 ? symbols[0] : symbols.sort().join(' '));
  if (!name || symbols.length === 0)
    fail(written.at(-1)!, `'${spell(written.slice(0, MAX_SHOWN_WORDS))}' is not a type`);
  return { kind: 'builtin', at, name };
}

/** Whether the name here is that of a constructor, a destructor, a conversion, or a function that lacks its type. */
function atTypelessDeclarator(p: Parser, context: SpecifierContext, specifiers: Specifier[]): boolean {
  if (context !== 'namespace' && context !== 'member') return false;
  const next = p.peek().symbol;
  if (p.atIdentifier() && next !== '(' && next !== '::' && next !== '<') return false;
  const answer = p.probe(() => {
    const { name, meaning, owner } = parseName(p, 'type');
    const { text } = name.last;
    if (isSpecialName(text)) return true;
    if (!p.at('(')) return false;
    if (text === name.qualifiers.at(-1)?.text || (owner && meaning.scope === owner)) return true;
    const inner = p.peek();
    if (inner.symbol === '*' || inner.symbol === '&' || specifiers.includes('typedef')) return false;
    if (!isType(meaning)) return true;
    const { scope } = p;
    const isOwnClass = context === 'member' && meaning.scope === (scope.family ?? scope) && !isQualified(name);
    if (!isOwnClass || specifiers.includes('friend') || specifiers.includes('static')) return false;
    const after = p.afterGroup()?.symbol;
    return after !== '(' && !(after === '[' && p.tokens[p.closer + 2].symbol !== '[');
  });
  return answer === true;
}

function parseTypeSpecifier(p: Parser, context: SpecifierContext, specifiers: Specifier[]): TypeSpecifier {
  const first = p.token;
  const mayDefine = context !== 'parameter' && context !== 'type-id';
  switch (first.symbol) {
    case 'class':
    case 'struct':
    case 'union':
      return parseClassSpecifier(p, mayDefine, specifiers.includes('friend'));
    case 'enum':
      return parseEnumSpecifier(p, mayDefine);
    case '__underlying_type': {
      p.advance();
      const of = p.enclosed('(', parseTypeId);
      return { type: { kind: 'underlying', at: p.spanFrom(first), of } };
    }
    case '__builtin_va_list': {
      const at = spanOf(p.advance());
      return { type: { kind: 'pointer', at, to: { kind: 'builtin', at, name: 'char' } } };
    }
    case '__typeof': {
      p.advance();
      const operand = p.enclosed('(', parseTypeOrExpression);
      if (operand.kind === 'type') return { type: operand.type };
      return { type: { kind: 'decltype', at: p.spanFrom(first), operand: operand.expression, isGnuTypeof: true } };
    }
    default:
      if (p.isTentative && context === 'parameter' && classifyStart(p, 'parameter') === 'expression')
        p.expected('a type');
      return parseNamedType(p);
  }
}

/** `typename`? name, or `decltype(…)` */
export function parseNamedType(p: Parser): TypeSpecifier {
  const first = p.token;
  const hasTypename = p.accept('typename');
  if (!atName(p) && !p.at('decltype')) p.expected('the name of a type');
  const { name, meaning } = parseName(p, 'type');
  if (name.last.text === 'decltype' && name.last.type) return { type: name.last.type };
  return { type: { kind: 'named', at: p.spanFrom(first), name, hasTypename }, scope: meaning.scope };
}

export const parseDecltype = (p: Parser): TypeSyntax =>
  p.once('decltype', (): TypeSyntax => {
    const first = p.advance();
    if (p.at('(') && p.peek().symbol === 'auto' && p.peek(2).symbol === ')') {
      p.require('deduced-return', first);
      p.skipGroup();
      return { kind: 'auto', at: p.spanFrom(first), isDecltypeAuto: true };
    }
    const operand = p.enclosed('(', parseExpression);
    return { kind: 'decltype', at: p.spanFrom(first), operand, isGnuTypeof: false };
  });

const FOLLOWS_DEFINITION = new Set(
  '; * & && ( :: : const volatile static typedef extern constexpr inline mutable thread_local'.split(' '),
);

function reportMissingSemicolon(p: Parser, definition: ClassSyntax | EnumSyntax): boolean {
  const next = p.peek();
  if (p.atIdentifier()) {
    const startsDeclaration = next.kind === 'identifier' || ['::', '<', '*', '&'].includes(next.symbol);
    if (!startsDeclaration || p.token.line === p.previous.line) return false;
  } else if (FOLLOWS_DEFINITION.has(p.token.symbol) || isAttributeStart(p)) {
    const startsDeclaration =
      p.token.kind === 'keyword' && (BUILTIN_WORDS.has(next.symbol) || TYPE_WORDS.has(next.symbol));
    if (!startsDeclaration) return false;
  }
  const what = definition.kind === 'enum' ? 'enum' : definition.tag;
  const name = definition.name ? `${what} '${definition.name.last.text}'` : `the ${what}`;
  if (!p.atEnd() || p.errorCount === 0) p.report(p.previous, `expected ';' after the definition of ${name}`);
  return true;
}
