// The kinds of declaration [dcl.dcl], and the translation unit.
import { fail, unsupported } from '../diagnostic';
import { exceedNesting, MAX_NESTING } from '../limits';
import { readText } from '../literals';
import type { Token } from '../token';
import type { DeclarationSyntax, Name } from '../tree';
import { parseAsm } from './assembly';
import { parseAttributes } from './attributes';
import { parseAbstractDeclarator } from './declarators';
import { parseAssignment } from './expressions';
import { atName, isQualified, parseName } from './names';
import { parseFunctionSuffix } from './parameters';
import type { Parser } from './parser';
import { takeStrings } from './primaries';
import { closeBrace, parseSequence } from './recovery';
import { parseSimpleDeclaration } from './simple-declarations';
import { parseSpecifiers } from './specifiers';
import { isType } from './symbols';
import { parseTemplateDeclaration } from './templates';

export type DeclarationContext = 'namespace' | 'member' | 'block';

const STATEMENT_WORDS = new Set(
  'if else for while do switch case return break continue goto try throw delete'.split(' '),
);

export function parseTranslationUnit(p: Parser, into: DeclarationSyntax[]): void {
  for (;;) {
    parseSequence(p, () => parseDeclaration(p, 'namespace', into));
    if (p.atEnd()) return;
    if (p.errorCount++ === 0)
      p.report(p.token, "this '}' closes nothing; there is one too many, or a '{' is missing above");
    p.advance();
  }
}

/** Adds what it parses to `into`: nothing for a lone `;`, and several for a linkage block. */
export function parseDeclaration(p: Parser, context: DeclarationContext, into: DeclarationSyntax[]): void {
  if (p.at('[') && p.afterGroup()?.symbol === 'using') parseAttributes(p);
  const { symbol, text } = p.token;
  const next = p.peek();
  if (p.accept(';')) return;
  if (symbol === 'asm') return void parseAsm(p);
  if (symbol === 'extern' && next.kind === 'string') return parseLinkage(p, context, into);
  if (symbol === 'template' || (symbol === 'extern' && next.symbol === 'template')) {
    into.push(parseTemplateDeclaration(p, context));
  } else if (symbol === 'namespace' || (symbol === 'inline' && next.symbol === 'namespace')) {
    into.push(parseNamespace(p, context));
  } else if (symbol === 'using') {
    into.push(parseUsing(p));
  } else if (context === 'member' && atAccessDeclaration(p)) {
    into.push(parseUsingTargets(p, p.token));
  } else if (symbol === 'static_assert') {
    into.push(parseStaticAssert(p));
  } else if (STATEMENT_WORDS.has(symbol)) {
    fail(p.token, `'${text}' can be used only inside a function; check the braces above it`);
  } else if ((text === 'import' || text === 'module') && p.dialect.year >= 2020 && !p.lookUp(text)) {
    unsupported(p.token, 'modules');
  } else {
    into.push(context !== 'block' && atDeductionGuide(p) ? parseDeductionGuide(p) : parseSimpleDeclaration(p, context));
  }
}

function parseBracedDeclarations(p: Parser, into: DeclarationSyntax[]): void {
  const { line } = p.token;
  p.expect('{');
  parseSequence(p, () => parseDeclaration(p, 'namespace', into));
  closeBrace(p, line);
}

/** `extern` string (declaration | `{` declaration* `}`) */
function parseLinkage(p: Parser, context: DeclarationContext, into: DeclarationSyntax[]): void {
  const first = p.advance();
  const language = readText(takeStrings(p));
  if (context !== 'namespace') fail(first, `'extern "${language}"' cannot be used inside a function or a class`);
  if (language !== 'C' && language !== 'C++') fail(p.previous, `the language after 'extern' must be "C" or "C++"`);
  const { isExternC } = p;
  p.isExternC = language === 'C';
  if (p.at('{')) {
    parseBracedDeclarations(p, into);
  } else {
    const count = into.length;
    p.nested('declarations', () => parseDeclaration(p, context, into));
    const declaration = into[count];
    if (declaration?.kind === 'simple' && declaration.declarators.length > 0) {
      const { specifiers } = declaration;
      if (!specifiers.includes('typedef') && !specifiers.includes('extern')) specifiers.push('extern');
    }
  }
  p.isExternC = isExternC;
}

/** `inline`? `namespace` (name (`::` name)*)? `{` declaration* `}`, or `namespace` name `=` name `;` */
function parseNamespace(p: Parser, context: DeclarationContext): DeclarationSyntax {
  const { token: first, environment } = p;
  const startsInline = p.accept('inline');
  if (startsInline) p.require('inline-namespaces', first);
  p.advance();
  parseAttributes(p);
  if (p.atIdentifier() && p.peek().symbol === '=') return parseNamespaceAlias(p, first);
  if (context !== 'namespace')
    fail(first, "a namespace cannot be defined inside a function or a class; is a '}' missing above?");
  const path = [{ name: p.at('{') ? undefined : p.expectIdentifier().text, isInline: startsInline }];
  while (p.accept('::')) {
    p.require('nested-namespaces');
    path.push({ isInline: p.accept('inline'), name: p.expectIdentifier().text });
  }
  parseAttributes(p);
  for (const { name, isInline } of path) {
    const scope = p.symbols.declareScope(p.scope, name ?? '', 'namespace');
    if (isInline || !name) p.symbols.link(p.scope, 'base', scope);
    p.enter(scope);
  }
  let depth = 0;
  for (let level = p.environment.outer; level; level = level.outer) depth++;
  if (depth > MAX_NESTING) exceedNesting(first, 'namespaces');
  const at = p.spanFrom(first);
  let declarations: DeclarationSyntax[] = [];
  parseBracedDeclarations(p, declarations);
  p.environment = environment;
  for (const level of path.reverse()) declarations = [{ kind: 'namespace', at, ...level, declarations }];
  return declarations[0];
}

function parseNamespaceAlias(p: Parser, first: Token): DeclarationSyntax {
  const name = p.advance().text;
  p.advance();
  const { name: target, meaning } = parseName(p, 'type');
  p.expect(';');
  p.declare(name, { kind: 'namespace', scope: meaning.scope });
  return { kind: 'namespace-alias', at: p.spanFrom(first), name, target };
}

function parseUsing(p: Parser): DeclarationSyntax {
  const first = p.advance();
  if (p.accept('namespace')) {
    const hidden = p.atIdentifier() && p.peek().symbol === ';' ? p.lookUp(p.token.text, true) : undefined;
    const { name: target, meaning } = parseName(p, 'type');
    p.expect(';');
    const { scope } = hidden ?? meaning;
    if (scope) p.symbols.link(p.scope, 'directive', scope);
    return { kind: 'using-directive', at: p.spanFrom(first), target };
  }
  if (p.dialect.year >= 2020 && p.accept('enum')) {
    const { name: target, meaning } = parseName(p, 'type');
    p.expect(';');
    if (meaning.scope) p.symbols.link(p.scope, 'base', meaning.scope);
    return { kind: 'using-enum', at: p.spanFrom(first), target };
  }
  if (p.atIdentifier() && ['=', '[', '__attribute__'].includes(p.peek().symbol)) return parseAlias(p, first);
  return parseUsingTargets(p, first);
}

/** `Base::member;`, the old spelling of a using-declaration. */
function atAccessDeclaration(p: Parser): boolean {
  if (p.token.isFromLibrary || !p.atIdentifier() || !['::', '<'].includes(p.peek().symbol)) return false;
  return p.probe(() => isQualified(parseName(p, 'type').name) && p.at(';')) === true;
}

function parseUsingTargets(p: Parser, first: Token): DeclarationSyntax {
  const targets: { name: Name; isExpansion: boolean }[] = [];
  do targets.push({ name: parseUsingTarget(p), isExpansion: p.accept('...') });
  while (p.accept(','));
  p.expect(';');
  return { kind: 'using', at: p.spanFrom(first), targets };
}

function parseUsingTarget(p: Parser): Name {
  const hasTypename = p.accept('typename');
  if (!atName(p) && !p.at('decltype')) p.expected('a name');
  const { name, meaning, owner } = parseName(p, 'type');
  parseAttributes(p);
  const { text } = name.last;
  if (!name.global && name.qualifiers.length === 0) {
    fail(name.at, `'using' needs a qualified name, as in 'using std::cout;', or the word 'namespace' before '${text}'`);
  }
  if (text === name.qualifiers.at(-1)?.text && p.scope.kind === 'class')
    p.require('inheriting-constructors', p.previous);
  else p.declare(text, hasTypename ? { ...meaning, kind: 'type' } : meaning);
  const hiddenClass = owner && !isType(meaning) ? p.symbols.lookUpIn(owner, text, true) : undefined;
  if (hiddenClass?.kind === 'type') p.declare(text, hiddenClass);
  return name;
}

/** `using` name `=` type `;` */
function parseAlias(p: Parser, first: Token): DeclarationSyntax {
  p.require('alias-templates', first);
  const name = p.advance().text;
  parseAttributes(p);
  p.expect('=');
  const { type: base, scope, defines, isDependent } = parseSpecifiers(p, 'alias');
  if (base.kind === 'none') p.expected('a type');
  const type = parseAbstractDeclarator(p, base);
  p.declare(name, { kind: p.isTemplate ? 'type-template' : 'type', scope, isDependent: isDependent && !p.isTemplate });
  p.expect(';');
  return { kind: 'alias', at: p.spanFrom(first), name, type, defines };
}

function parseStaticAssert(p: Parser): DeclarationSyntax {
  const first = p.advance();
  const operands = p.enclosed('(', () => {
    const condition = parseAssignment(p);
    return { condition, message: p.accept(',') ? readText(takeStrings(p)) : undefined };
  });
  p.expect(';');
  return { kind: 'static-assert', at: p.spanFrom(first), ...operands };
}

function atDeductionGuide(p: Parser): boolean {
  const offset = p.at('explicit') ? 1 : 0;
  const name = p.peek(offset);
  if (name.kind !== 'identifier' || p.peek(offset + 1).symbol !== '(') return false;
  return p.afterGroup(p.position + offset + 1)?.symbol === '->' && p.lookUp(name.text)?.kind === 'type-template';
}

/** `explicit`? name `(` parameters `)` `->` type `;` */
function parseDeductionGuide(p: Parser): DeclarationSyntax {
  const first = p.token;
  p.require('class-deduction');
  const isExplicit = p.accept('explicit');
  const name = p.advance().text;
  const signature = parseFunctionSuffix(p, 'function');
  p.expect(';');
  return { kind: 'deduction-guide', at: p.spanFrom(first), name, isExplicit, signature };
}
