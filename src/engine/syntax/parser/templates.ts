// Template heads and template arguments [temp].
import { fail } from '../diagnostic';
import type { Token } from '../token';
import type { DeclarationSyntax, ExpressionSyntax, TemplateArgumentSyntax, TemplateParameterSyntax } from '../tree';
import { type DeclarationContext, parseDeclaration } from './declarations';
import { parseTypeId } from './declarators';
import { parseAssignment, parseExpression } from './expressions';
import { parseInitializerClause } from './initializers';
import { classifyStart } from './lookahead';
import { mentionsAuto, parseParameter } from './parameters';
import type { Parser } from './parser';
import type { MeaningKind } from './symbols';

const FOLLOWS_TYPE = new Set([',', '>', ')', '...']);

/** `template` `<` parameters `>` declaration, or an explicit instantiation. */
export function parseTemplateDeclaration(p: Parser, context: DeclarationContext): DeclarationSyntax {
  const { token: first, environment } = p;
  const isExtern = p.accept('extern');
  p.advance();
  if (context === 'block') fail(first, "a template cannot be declared inside a function; is a '}' missing above?");
  const parameters = p.at('<') && !isExtern ? parseTemplateHead(p) : undefined;
  if (!parameters && context === 'member') p.expected("'<'");
  const inner: DeclarationSyntax[] = [];
  const { token: start } = p;
  p.nested('templates', () => parseDeclaration(p, context, inner));
  p.environment = environment;
  const [declaration] = inner;
  const at = p.spanFrom(first);
  const kinds = parameters ? ['simple', 'template', 'alias', 'deduction-guide'] : ['simple'];
  if (inner.length !== 1 || !kinds.includes(declaration.kind))
    fail(start, "expected a class or a function after 'template'");
  if (declaration.kind === 'simple') {
    if (declaration.declarators.length > 1) fail(declaration.declarators[1].at, 'a template can declare only one name');
    if (!parameters) return { kind: 'instantiation', at, isExtern, declaration };
  }
  return { kind: 'template', at, parameters: parameters!, declaration };
}

/** Opens a scope for the parameters, and leaves it open. */
export function parseTemplateHead(p: Parser): TemplateParameterSyntax[] {
  p.enter(p.symbols.newScope('template'));
  return parseAngled(p, parseTemplateParameter);
}

function parseAngled<T>(p: Parser, parseItem: (parser: Parser) => T): T[] {
  const { closesAngle } = p;
  p.expect('<');
  p.closesAngle = true;
  const items: T[] = [];
  if (!p.at('>')) {
    do items.push(p.nested('template arguments', parseItem));
    while (p.accept(','));
  }
  if (p.token.startsShift) p.require('right-angle-brackets');
  p.expect('>', 'to close the template argument list');
  p.closesAngle = closesAngle;
  return items;
}

function parseTemplateParameter(p: Parser): TemplateParameterSyntax {
  const { token: first, environment } = p;
  let parameter: TemplateParameterSyntax;
  let kind: MeaningKind;
  if (p.accept('template')) {
    const parameters = parseTemplateHead(p);
    p.environment = environment;
    if (!p.accept('class') && !p.accept('typename')) p.expected("'class'");
    parameter = { kind: 'template', parameters, ...parseParameterName(p, first) };
    kind = 'type-template';
  } else if (atTypeParameter(p)) {
    p.advance();
    parameter = { kind: 'type', ...parseParameterName(p, first) };
    kind = 'type';
  } else {
    parameter = { kind: 'value', ...parseParameterValue(p) };
    if (mentionsAuto(parameter.type)) p.require('auto-template-parameters', first);
    kind = 'variable';
  }
  const { name, isPack } = parameter;
  if (isPack) p.require('variadic-templates', first);
  if (p.accept('=')) {
    parameter.defaultValue =
      kind === 'type' ? { kind: 'type', type: parseTypeId(p), isExpansion: false } : parseTemplateArgument(p);
  }
  if (name) p.symbols.declare(environment.scope, name, { kind, isDependent: true, isPack });
  return parameter;
}

function parseParameterValue(p: Parser): Omit<Extract<TemplateParameterSyntax, { kind: 'value' }>, 'kind'> {
  const { at, name, type, isPack } = parseParameter(p, true);
  return { at, name, type, isPack };
}

function parseParameterName(p: Parser, first: Token): Pick<TemplateParameterSyntax, 'at' | 'name' | 'isPack'> {
  const isPack = p.accept('...');
  const name = p.atIdentifier() ? p.advance().text : undefined;
  return { at: p.spanFrom(first), name, isPack };
}

/** Against `typename T::type N` and `class C* p`, which are values. */
function atTypeParameter(p: Parser): boolean {
  if (!p.at('class') && !p.at('typename')) return false;
  const { symbol, kind } = p.peek(p.peek().kind === 'identifier' ? 2 : 1);
  return kind !== 'identifier' && !['::', '<', '*', '&', 'decltype'].includes(symbol);
}

export const parseTemplateArguments = (p: Parser): TemplateArgumentSyntax[] =>
  p.once('template-arguments', () => parseAngled(p, parseTemplateArgument));

export const parseTemplateArgument = (p: Parser): TemplateArgumentSyntax =>
  parseEither(p, p.at('{') ? parseInitializerClause : parseAssignment);

/** The operand of `typeid` or `alignas`. */
export const parseTypeOrExpression = (p: Parser): TemplateArgumentSyntax => parseEither(p, parseExpression);

/** What can be a type is one [temp.arg]. */
function parseEither(p: Parser, parseValue: (parser: Parser) => ExpressionSyntax): TemplateArgumentSyntax {
  const start = classifyStart(p, 'type-id');
  let type = start === 'type' ? parseTypeId(p) : undefined;
  if (start === 'either') {
    type = p.attempt(() => {
      const candidate = parseTypeId(p);
      return FOLLOWS_TYPE.has(p.token.symbol) ? candidate : undefined;
    });
  }
  if (type) return { kind: 'type', type, isExpansion: p.accept('...') };
  return { kind: 'expression', expression: parseValue(p), isExpansion: p.accept('...') };
}
