// Parameter lists and what follows them in a function's type [dcl.fct], [except.spec].
import { fail } from '../diagnostic';
import { spanOf } from '../token';
import type { Decorations, ExceptionsSyntax, FunctionTypeSyntax, ParameterSyntax, TypeSyntax } from '../tree';
import { parseAttributes } from './attributes';
import { parseDeclarator, parseQualifiers, parseTypeId } from './declarators';
import { deferGroup, deferInitializer } from './deferral';
import { parseExpression } from './expressions';
import { parseInitializerClause, parseList } from './initializers';
import { isQualified } from './names';
import type { Parser } from './parser';
import { parseSpecifiers } from './specifiers';
import { VARIABLE } from './symbols';

type Owner = 'function' | 'member' | 'lambda';
type Clause = Pick<FunctionTypeSyntax, 'parameters' | 'isVariadic'>;

/** `(` parameters `)` qualifiers exceptions (`->` type)?. Unless it is trailing, the caller fills in the result. */
export function parseFunctionSuffix(p: Parser, owner: Owner, decorations?: Decorations): FunctionTypeSyntax {
  const first = p.token;
  const outer = p.environment;
  const { parameters, isVariadic } = owner === 'lambda' && !p.at('(') ? noParameters() : parseParameterClause(p, owner);
  const signature: FunctionTypeSyntax = {
    kind: 'function',
    at: spanOf(first),
    result: { kind: 'auto', at: spanOf(first), isDecltypeAuto: false },
    hasTrailingResult: false,
    parameters,
    isVariadic,
    isConst: owner === 'lambda',
    isVolatile: false,
  };
  if (owner === 'lambda') parseLambdaSpecifiers(p, signature);
  else parseMemberQualifiers(p, signature);
  parseAttributes(p, decorations);
  if (p.at('noexcept')) signature.exceptions = parseNoexcept(p, owner);
  else if (p.at('throw')) signature.exceptions = parseDynamicSpecification(p);
  parseAttributes(p, decorations);
  if (p.at('->')) {
    if (owner !== 'lambda') p.require('trailing-return');
    p.advance();
    signature.result = p.nested('return types', parseTypeId);
    signature.hasTrailingResult = true;
  }
  p.environment = outer;
  signature.at = p.spanFrom(first);
  return signature;
}

const noParameters = (): Clause => ({ parameters: [], isVariadic: false });

function parseLambdaSpecifiers(p: Parser, signature: FunctionTypeSyntax): void {
  parseAttributes(p);
  while (p.at('mutable') || p.at('constexpr') || p.at('consteval')) {
    if (p.advance().symbol === 'mutable') signature.isConst = false;
  }
}

function parseMemberQualifiers(p: Parser, signature: FunctionTypeSyntax): void {
  for (const { symbol } of parseQualifiers(p)) signature[symbol === 'const' ? 'isConst' : 'isVolatile'] = true;
  if (p.at('&') || p.at('&&')) {
    p.require('ref-qualifiers');
    signature.refQualifier = p.advance().symbol as '&' | '&&';
  }
}

/** Opens a scope for the parameters, and leaves it open. */
export function parseParameterClause(p: Parser, owner: Owner): Clause {
  const clause = noParameters();
  p.enterBlock();
  p.enclosed('(', () => {
    if (p.at('void') && p.peek().symbol === ')') p.advance();
    if (p.at(')')) return;
    do {
      if (p.at('...')) break;
      const first = p.token;
      const parameter = p.nested('parameters', parseParameter);
      clause.parameters.push(parameter);
      if (mentionsAuto(parameter.type))
        p.require(owner === 'lambda' ? 'generic-lambdas' : 'abbreviated-templates', first);
      if (parameter.name) p.declare(parameter.name, parameter.isPack ? { kind: 'variable', isPack: true } : VARIABLE);
      if (!p.accept('=')) continue;
      if (owner === 'member') deferInitializer(p, () => (parameter.defaultValue = parseInitializerClause(p)));
      else parameter.defaultValue = parseInitializerClause(p);
    } while (p.accept(','));
    clause.isVariadic = p.accept('...');
  });
  return clause;
}

/** Without its default value. It also serves for a handler and for a template's value parameter. */
export function parseParameter(p: Parser, isTemplateParameter: boolean = false): ParameterSyntax {
  const { token: first, position: start, environment } = p;
  const { type: base, specifiers } = parseSpecifiers(p, 'parameter');
  if (base.kind === 'none') p.expected('the type of a parameter');
  const misplaced = specifiers.find((specifier) => specifier !== 'register');
  if (misplaced) fail(first, `a parameter cannot be '${misplaced}'`);
  const { name, type, isPack: hasEllipsis } = parseDeclarator(p, base, { name: 'optional' });
  p.environment = environment;
  if (name && (isQualified(name) || name.last.templateArguments)) fail(name.at, 'a parameter must have a plain name');
  // In `f(int...)` the ellipsis is C's [dcl.fct].
  const isCEllipsis = hasEllipsis && p.previous.symbol === '...' && !isTemplateParameter && !mentionsPack(p, start);
  if (isCEllipsis) p.seek(p.position - 1);
  return { at: name?.at ?? p.spanFrom(first), name: name?.last.text, type, isPack: hasEllipsis && !isCEllipsis };
}

const mentionsPack = (p: Parser, start: number): boolean =>
  p.tokens
    .slice(start, p.position)
    .some(({ kind, symbol, text }) => symbol === 'auto' || (kind === 'identifier' && p.lookUp(text)?.isPack));

export function mentionsAuto(type: TypeSyntax): boolean {
  if (type.kind === 'qualified') return mentionsAuto(type.type);
  return type.kind === 'pointer' || type.kind === 'reference' ? mentionsAuto(type.to) : type.kind === 'auto';
}

function parseNoexcept(p: Parser, owner: Owner): ExceptionsSyntax {
  const first = p.advance();
  const exceptions: ExceptionsSyntax = { kind: 'noexcept', at: spanOf(first) };
  if (!p.at('(')) return exceptions;
  const parseCondition = (): void => void (exceptions.condition = p.enclosed('(', parseExpression));
  if (owner === 'member') deferGroup(p, parseCondition);
  else parseCondition();
  exceptions.at = p.spanFrom(first);
  return exceptions;
}

function parseDynamicSpecification(p: Parser): ExceptionsSyntax | undefined {
  const first = p.advance();
  const { profile, year } = p.dialect;
  if (p.at('(') && p.peek().symbol === '...' && (first.isFromLibrary || profile.layout.abi === 'microsoft')) {
    p.skipGroup();
    return undefined;
  }
  const types = parseList(p, '(', () => ({ type: parseTypeId(p), isExpansion: p.accept('...') }));
  const at = p.spanFrom(first);
  if (types.length > 0 && year >= 2017 && !first.isFromLibrary) {
    const removed = 'C++17 removed exception specifications that list types';
    if (!profile.exceptions.acceptsDynamicSpecificationsInCpp17) {
      p.report(at, `${removed}; select C++14 or earlier, or delete this 'throw(…)'`);
    } else {
      p.problems.push({
        severity: 'warning',
        at,
        message: `${removed}; ${profile.name} treats this as noexcept(false)`,
      });
    }
  }
  return { kind: 'dynamic', at, types };
}
