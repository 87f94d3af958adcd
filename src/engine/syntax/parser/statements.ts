// Statements [stmt.stmt] and handlers [except].
import { fail } from '../diagnostic';
import { spanOf, type Token } from '../token';
import type {
  BlockSyntax,
  ConditionSyntax,
  DeclarationSyntax,
  HandlerSyntax,
  SimpleDeclaration,
  StatementSyntax,
} from '../tree';
import { parseAsm } from './assembly';
import { isAttributeStart, parseAttributes } from './attributes';
import { parseDeclaration } from './declarations';
import { parseConditional, parseExpression } from './expressions';
import { parseListOrExpression } from './initializers';
import { classifyStart } from './lookahead';
import { isQualified } from './names';
import { parseParameter } from './parameters';
import type { Parser } from './parser';
import { closeBrace, parseSequence } from './recovery';
import { parseHeadDeclaration } from './simple-declarations';
import { VARIABLE } from './symbols';

type Statement<Kind> = Extract<StatementSyntax, { kind: Kind }>;
type Head = { setup?: StatementSyntax; condition: ConditionSyntax };

const DECLARATION_WORDS = new Set(['using', 'namespace', 'static_assert', 'template']);

export function parseBlock(p: Parser): BlockSyntax {
  const { token: open, closesAngle } = p;
  p.expect('{');
  const outer = p.enterBlock();
  p.closesAngle = false;
  const statements: StatementSyntax[] = [];
  const siblings = p.beginSubtree();
  while (p.at('__label__')) parseLocalLabels(p);
  parseSequence(p, () => statements.push(parseStatement(p)));
  closeBrace(p, open.line);
  p.grow();
  p.endSubtree(siblings);
  p.closesAngle = closesAngle;
  p.environment = outer;
  return { kind: 'block', at: p.spanFrom(open), statements };
}

const labelKey = (name: string): string => `${name}:`;

/** GNU `__label__ a, b;` keeps labels to their block, so that a macro can have some. */
function parseLocalLabels(p: Parser): void {
  p.advance();
  do p.declare(labelKey(p.expectIdentifier('the name of a label').text), { kind: 'variable', declaredAt: p.position });
  while (p.accept(','));
  p.expect(';');
}

/** The name by which the whole function knows a label. */
export function labelName(p: Parser, { text }: Token): string {
  const local = p.lookUp(labelKey(text));
  return local ? `${text} (${local.declaredAt})` : text;
}

function parseStatement(p: Parser): StatementSyntax {
  if (isAttributeStart(p)) skipStatementAttributes(p);
  const first = p.token;
  if (atLabel(p)) return parseLabeled(p);
  switch (first.symbol) {
    case '{':
      return parseBlock(p);
    case 'asm':
      return parseAsm(p);
    case 'if':
      return scoped(p, parseIf);
    case 'switch':
    case 'while':
      return scoped(p, parseSwitchOrWhile);
    case 'do':
      return parseDo(p);
    case 'for':
      return scoped(p, parseFor);
    case 'try': {
      p.advance();
      if (!p.at('{')) p.expected("'{'", "as 'try' always needs braces");
      const body = parseBlock(p);
      const handlers = parseHandlers(p);
      return { kind: 'try', at: p.spanFrom(first), body, handlers };
    }
    case 'break':
    case 'continue':
    case 'return':
    case 'goto':
      return parseJump(p);
    case 'public':
    case 'protected':
    case 'private':
      return fail(first, `'${first.text}' belongs in a class, not in a function; is a '}' missing above?`);
    default:
      return parseDeclarationOrExpression(p);
  }
}

/** Those of a declaration are left for it. */
function skipStatementAttributes(p: Parser): void {
  const start = p.position;
  parseAttributes(p);
  if (classifyStart(p, 'statement') === 'type') p.seek(start);
}

function parseDeclarationOrExpression(p: Parser): StatementSyntax {
  const first = p.token;
  if (p.accept(';')) return { kind: 'empty', at: spanOf(first) };
  if (DECLARATION_WORDS.has(first.symbol) || atDeclaration(p)) {
    const declarations: DeclarationSyntax[] = [];
    parseDeclaration(p, 'block', declarations);
    return { kind: 'declaration', at: p.spanFrom(first), declaration: declarations[0] };
  }
  const expression = parseExpression(p);
  p.expect(';');
  return { kind: 'expression', at: p.spanFrom(first), expression };
}

/** What can be a declaration is one [stmt.ambig]. */
function atDeclaration(p: Parser): boolean {
  const start = classifyStart(p, 'statement');
  if (start !== 'either') return start === 'type';
  const answer = p.probe(() => {
    p.enterBlock();
    const { declarators } = parseHeadDeclaration(p);
    if (declarators.some(({ name }) => name && (isQualified(name) || name.last.templateArguments))) return false;
    const { initializer } = declarators[0];
    return p.at(';') || p.at(':') || (p.at(')') && initializer !== undefined && initializer.kind !== 'parenthesized');
  });
  return answer === true;
}

function scoped(p: Parser, parse: (parser: Parser) => StatementSyntax): StatementSyntax {
  const outer = p.enterBlock();
  const statement = parse(p);
  p.environment = outer;
  return statement;
}

const parseSubstatement = (p: Parser): StatementSyntax =>
  p.at('{') ? parseBlock(p) : p.nested('statements', () => scoped(p, parseStatement));

const atLabel = (p: Parser): boolean =>
  p.at('case') || p.at('default') || (p.atIdentifier() && p.peek().symbol === ':');

/** A run of labels is read in a loop, since it can be long. */
function parseLabeled(p: Parser): StatementSyntax {
  const labels: Statement<'case' | 'label'>[] = [];
  const siblings = p.beginSubtree();
  while (atLabel(p)) {
    const first = p.advance();
    const value = first.symbol === 'case' ? parseConditional(p) : undefined;
    const last = value && p.accept('...') ? parseConditional(p) : undefined;
    p.expect(':', `to end the '${first.text}' label`);
    const at = p.spanFrom(first);
    const statement: StatementSyntax = { kind: 'empty', at };
    labels.push(
      first.kind === 'identifier'
        ? { kind: 'label', at, name: labelName(p, first), statement }
        : { kind: 'case', at, value, last, statement },
    );
  }
  if (!p.at('}')) labels.at(-1)!.statement = p.nested('statements', parseStatement);
  else if (!p.dialect.profile.language.labelMayEndBlock)
    p.report(p.token, "a label needs a statement after it; add ';' or 'break;'");
  for (let index = 1; index < labels.length; index++) labels[index - 1].statement = labels[index];
  p.grow(labels.length);
  p.endSubtree(siblings);
  return labels[0];
}

/** A chain of `else if` is read in a loop, since it can be long. */
function parseIf(p: Parser): StatementSyntax {
  const chain: Statement<'if'>[] = [];
  const siblings = p.beginSubtree();
  for (;;) {
    const first = p.advance();
    const isConstexpr = p.accept('constexpr');
    if (isConstexpr) p.require('if-constexpr', first);
    const head = parseHead(p, first);
    const link: Statement<'if'> = {
      kind: 'if',
      at: spanOf(first),
      isConstexpr,
      ...head,
      whenTrue: parseSubstatement(p),
    };
    if (chain.length > 0) chain.at(-1)!.whenFalse = link;
    chain.push(link);
    if (!p.accept('else')) break;
    if (p.at('if')) continue;
    link.whenFalse = parseSubstatement(p);
    break;
  }
  for (const link of chain) link.at = p.spanFrom(link.at);
  p.grow(chain.length);
  p.endSubtree(siblings);
  return chain[0];
}

function parseSwitchOrWhile(p: Parser): StatementSyntax {
  const first = p.advance();
  const head = parseHead(p, first);
  const body = parseSubstatement(p);
  return { kind: first.symbol as 'switch' | 'while', at: p.spanFrom(first), ...head, body };
}

/** `(` (init-statement)? condition `)` */
function parseHead(p: Parser, keyword: Token): Head {
  if (!p.at('(')) p.expected("'('", `as the condition of '${keyword.text}' goes in parentheses`);
  const isClosed = p.closer >= 0;
  return p.enclosed('(', (): Head => {
    const alias = keyword.symbol === 'while' ? undefined : parseAliasSetup(p);
    if (alias) return { setup: alias, condition: asCondition(p, parseClause(p)) };
    const first = p.at(';') ? undefined : parseClause(p);
    if (!p.at(';') || keyword.symbol === 'while' || !isClosed) return { condition: asCondition(p, first) };
    p.require('selection-initializers', p.advance());
    return { setup: asStatement(first), condition: asCondition(p, parseClause(p)) };
  });
}

/** C++23 allows an alias as an init-statement, and GCC and Clang take it in earlier standards too. */
function parseAliasSetup(p: Parser): StatementSyntax | undefined {
  return p.hasGnuExtensions && p.at('using') && p.peek(2).symbol === '=' ? parseDeclarationOrExpression(p) : undefined;
}

const parseClause = (p: Parser): ConditionSyntax => (atDeclaration(p) ? parseHeadDeclaration(p) : parseExpression(p));

function asStatement(clause: ConditionSyntax | undefined): StatementSyntax | undefined {
  if (clause?.kind === 'simple') return { kind: 'declaration', at: clause.at, declaration: clause };
  return clause && { kind: 'expression', at: clause.at, expression: clause };
}

function asCondition(p: Parser, clause: ConditionSyntax | undefined): ConditionSyntax {
  if (clause?.kind !== 'simple') return clause ?? p.expected('a condition');
  const initializer = clause.declarators[0]?.initializer;
  if (clause.declarators.length !== 1 || !initializer || initializer.kind === 'parenthesized') {
    fail(clause.at, "a declaration in a condition must declare one variable and give it a value with '=' or braces");
  }
  return clause;
}

function parseDo(p: Parser): StatementSyntax {
  const first = p.advance();
  const body = parseSubstatement(p);
  p.expect('while', "to end the 'do' loop");
  const condition = p.enclosed('(', parseExpression);
  p.expect(';', "after 'do … while (…)'");
  return { kind: 'do', at: p.spanFrom(first), body, condition };
}

function parseFor(p: Parser): StatementSyntax {
  const first = p.advance();
  const head = p.enclosed('(', parseForHead);
  const body = parseSubstatement(p);
  return { ...head, at: p.spanFrom(first), body };
}

type ForHead = Omit<Statement<'for'>, 'at' | 'body'> | Omit<Statement<'range-for'>, 'at' | 'body'>;

/** init-statement condition? `;` expression?, or init-statement? declaration `:` range */
function parseForHead(p: Parser): ForHead {
  const parts = "between the three parts of 'for'";
  const alias = parseAliasSetup(p);
  const first = alias || p.at(';') ? undefined : parseClause(p);
  if (first?.kind === 'simple' && p.at(':')) return parseRange(p, first, undefined);
  if (first?.kind === 'name' && p.at(':'))
    fail(first.at, "the variable of a range-based 'for' needs a type, such as 'auto'");
  if (!alias) p.expect(';', parts);
  const setup = alias ?? asStatement(first);
  const second = p.at(';') ? undefined : parseClause(p);
  if (second?.kind === 'simple' && p.at(':')) return parseRange(p, second, setup);
  const condition = second && asCondition(p, second);
  p.expect(';', parts);
  return { kind: 'for', setup, condition, step: p.at(')') ? undefined : parseExpression(p) };
}

function parseRange(p: Parser, element: SimpleDeclaration, setup: StatementSyntax | undefined): ForHead {
  p.require('range-for', p.advance());
  if (element.declarators.length !== 1 || element.declarators[0].initializer) {
    fail(element.at, "a range-based 'for' declares one variable, with no value");
  }
  return { kind: 'range-for', setup, element, range: parseListOrExpression(p) };
}

function parseJump(p: Parser): StatementSyntax {
  const first = p.advance();
  if (first.symbol === 'goto' && p.hasGnuExtensions && p.accept('*')) {
    const address = parseExpression(p);
    p.expect(';');
    return { kind: 'computed-goto', at: p.spanFrom(first), address };
  }
  const label = first.symbol === 'goto' ? labelName(p, p.expectIdentifier('the name of a label')) : undefined;
  const value = first.symbol === 'return' && !p.at(';') ? parseListOrExpression(p) : undefined;
  p.expect(';');
  const at = p.spanFrom(first);
  if (label) return { kind: 'goto', at, label };
  return first.symbol === 'return' ? { kind: 'return', at, value } : { kind: first.symbol as 'break' | 'continue', at };
}

export function parseHandlers(p: Parser): HandlerSyntax[] {
  if (p.token.text === 'finally')
    fail(p.token, "C++ has no 'finally': a 'try' block needs a 'catch', and clean-up belongs in a destructor");
  if (!p.at('catch')) p.expected("'catch'", "as a 'try' block needs at least one handler");
  const handlers: HandlerSyntax[] = [];
  while (p.at('catch')) {
    const previous = handlers.at(-1);
    if (previous && !previous.parameter)
      p.report(previous.at, "'catch (...)' must be the last handler, since it catches everything");
    handlers.push(parseHandler(p));
  }
  return handlers;
}

/** `catch` `(` (parameter | `...`) `)` block */
function parseHandler(p: Parser): HandlerSyntax {
  const first = p.advance();
  const outer = p.enterBlock();
  if (!p.at('(') || p.peek().symbol === ')')
    fail(p.token, "'catch' needs a type in parentheses, or '(...)' to catch everything");
  const parameter = p.enclosed('(', () => (p.accept('...') ? undefined : parseParameter(p)));
  if (parameter?.name) p.declare(parameter.name, VARIABLE);
  const at = p.spanFrom(first);
  if (!p.at('{')) p.expected("'{'", "as 'catch' always needs braces");
  const body = parseBlock(p);
  p.environment = outer;
  return { at, parameter, body };
}
