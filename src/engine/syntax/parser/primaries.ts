// The operands that expressions are built from [expr.prim].
import { fail, unsupported } from '../diagnostic';
import { MAX_LAMBDA_NESTING } from '../limits';
import { readCharacter, readNumber, readString, splitQuoted } from '../literals';
import { PRECEDENCE } from '../precedence';
import { spanOf, type Token } from '../token';
import { TRAIT_NAMES } from '../traits';
import type { BinaryOperator, CastStyle, ExpressionSyntax, TypeSyntax } from '../tree';
import { parseTypeId } from './declarators';
import { ASSIGNMENTS, currentOperator, parseAssignment, parseCast, parseExpression, parsePostfix } from './expressions';
import { parseDirectInitializer, parseList } from './initializers';
import { parseLambda } from './lambdas';
import { parseName } from './names';
import type { Parser } from './parser';
import { BUILTIN_WORDS, builtinType, parseNamedType } from './specifiers';
import { parseBlock } from './statements';
import { isType } from './symbols';
import { parseTemplateArgument, parseTypeOrExpression } from './templates';

const TRAITS = new Set<string>(TRAIT_NAMES);
const OTHER_TRAITS = /^__(?:is_|has_|builtin_bit_cast$)/;

const atTrait = (p: Parser): boolean => TRAITS.has(p.token.text) && p.peek().symbol === '(' && !p.lookUp(p.token.text);

export function parsePrimary(p: Parser): ExpressionSyntax {
  const first = p.token;
  if (first.kind === 'identifier') return atTrait(p) ? parseTrait(p) : parseNamed(p);
  if (first.kind === 'number' || first.kind === 'character' || first.kind === 'string') return parseLiteral(p);
  switch (first.symbol) {
    case 'true':
    case 'false':
      return { kind: 'boolean', at: spanOf(p.advance()), value: first.symbol === 'true' };
    case 'nullptr':
    case 'this':
      return { kind: first.symbol, at: spanOf(p.advance()) };
    case '(':
      return parseParenthesized(p);
    case '[':
      return p.once('lambda', () => p.nested('lambdas', parseLambda, MAX_LAMBDA_NESTING));
    case '::':
    case 'operator':
    case 'decltype':
      return parseNamed(p);
    case 'typename':
      return parseConstruction(p, first, parseNamedType(p).type);
    case 'static_cast':
    case 'dynamic_cast':
    case 'const_cast':
    case 'reinterpret_cast':
      return parseNamedCast(p);
    case 'typeid': {
      p.advance();
      const operand = p.enclosed('(', parseTypeOrExpression);
      return { kind: 'typeid', at: p.spanFrom(first), operand };
    }
    case '__builtin_offsetof':
      return parseOffsetof(p);
    case '__builtin_va_arg':
      return parseVaArg(p);
    default:
      return BUILTIN_WORDS.has(first.symbol) ? parseBuiltinConversion(p) : p.expected('an expression');
  }
}

export function takeStrings(p: Parser): Token[] {
  if (p.token.kind !== 'string') p.expected('a string');
  const start = p.position;
  while (p.token.kind === 'string') p.advance();
  return p.tokens.slice(start, p.position);
}

function readLiteral(p: Parser): ExpressionSyntax & { userSuffix?: string } {
  const { wcharSize } = p.dialect.profile.layout;
  if (p.token.kind === 'string') return readString(takeStrings(p), wcharSize, p.warn);
  const token = p.advance();
  return token.kind === 'number' ? readNumber(token, p.warn) : readCharacter(token, wcharSize, p.warn);
}

function parseLiteral(p: Parser): ExpressionSyntax {
  const { token } = p;
  if (token.kind === 'number') {
    if (token.text.includes("'")) p.require('digit-separators');
    if (/^0[bB]/.test(token.text)) p.require('binary-literals');
  } else if (!/^L?["']/.test(token.text)) {
    p.require(splitQuoted(token).isRaw ? 'raw-strings' : 'unicode-characters');
  }
  const literal = readLiteral(p);
  if (literal.userSuffix) p.require('user-literals', token);
  return literal;
}

function parseNamed(p: Parser): ExpressionSyntax {
  const first = p.token;
  const { name, meaning } = parseName(p, 'expression');
  if (name.last.text === 'decltype' && name.last.type) return parseConstruction(p, first, name.last.type);
  if (meaning.kind === 'unknown' && p.at('(') && !first.isFromLibrary && OTHER_TRAITS.test(first.text)) {
    unsupported(first, `the built-in '${first.text}'`);
  }
  if (!p.at('{') || !(isType(meaning) || meaning.kind === 'unknown')) return { kind: 'name', at: name.at, name };
  if (name.last.text === 'finally' && !isType(meaning))
    fail(first, "C++ has no 'finally'; clean up in a destructor instead");
  return parseConstruction(p, first, { kind: 'named', at: name.at, name, hasTypename: false });
}

/** type `(…)` or type `{…}` */
function parseConstruction(p: Parser, first: Token, type: TypeSyntax): ExpressionSyntax {
  const initializer =
    parseDirectInitializer(p) ?? fail(type.at, `expected a value here, but '${first.text}' starts a type`);
  return { kind: 'construct', at: p.spanFrom(first), type, initializer };
}

/** The type is one word, except that Microsoft's compilers take `unsigned int(x)`. */
function parseBuiltinConversion(p: Parser): ExpressionSyntax {
  const words = [p.advance()];
  while (BUILTIN_WORDS.has(p.token.symbol) && p.dialect.profile.layout.abi === 'microsoft') words.push(p.advance());
  return parseConstruction(p, words[0], builtinType(p, words));
}

function parseNamedCast(p: Parser): ExpressionSyntax {
  const first = p.advance();
  const example = `as in '${first.text}<Type>(value)'`;
  p.expect('<', example);
  const type = parseTypeId(p);
  p.expect('>', example);
  if (!p.at('(')) p.expected("'('", example);
  const operand = p.enclosed('(', parseExpression);
  return { kind: 'cast', at: p.spanFrom(first), style: first.symbol as CastStyle, type, operand };
}

function parseTrait(p: Parser): ExpressionSyntax {
  const first = p.advance();
  const operands = parseList(p, '(', parseTemplateArgument);
  return { kind: 'trait', at: p.spanFrom(first), name: first.text, operands };
}

function parseVaArg(p: Parser): ExpressionSyntax {
  const first = p.advance();
  const operands = p.enclosed('(', () => {
    const list = parseAssignment(p);
    p.expect(',');
    return { list, type: parseTypeId(p) };
  });
  return { kind: 'va-arg', at: p.spanFrom(first), ...operands };
}

function parseOffsetof(p: Parser): ExpressionSyntax {
  const first = p.advance();
  const operands = p.enclosed('(', () => {
    const type = parseTypeId(p);
    p.expect(',');
    const { name } = parseName(p, 'member');
    return { type, designator: parsePostfix(p, { kind: 'name', at: name.at, name }) };
  });
  return { kind: 'offsetof', at: p.spanFrom(first), ...operands };
}

function parseParenthesized(p: Parser): ExpressionSyntax {
  const first = p.token;
  const siblings = p.beginSubtree();
  const expression = p.enclosed('(', parseInsideParentheses);
  p.grow();
  p.endSubtree(siblings);
  expression.at = p.spanFrom(first);
  return expression;
}

/** An expression, a fold [expr.prim.fold], or GNU's block. */
function parseInsideParentheses(p: Parser): ExpressionSyntax {
  const at = spanOf(p.token);
  if (p.at('{') && p.hasGnuExtensions) {
    return { kind: 'statement', at, block: p.nested('statement expressions', parseBlock, MAX_LAMBDA_NESTING) };
  }
  const left = p.at('...') ? undefined : parseExpression(p);
  if (left && (p.at(')') || p.peek(p.token.startsShift ? 2 : 1).symbol !== '...'))
    return { kind: 'parenthesized', at, inner: left };
  if (left?.kind === 'binary' || left?.kind === 'conditional')
    fail(left.at, 'this operand of a fold needs its own parentheses');
  p.require('fold-expressions');
  const before = left && parseFoldOperator(p);
  p.expect('...');
  if (before && p.at(')')) return { kind: 'fold', at, operator: before, left };
  const operator = parseFoldOperator(p);
  if (before && before !== operator) fail(p.previous, "a fold must have the same operator on both sides of '...'");
  return { kind: 'fold', at, operator, left, right: parseCast(p) };
}

function parseFoldOperator(p: Parser): BinaryOperator {
  const operator = currentOperator(p);
  if (!PRECEDENCE.has(operator) && !ASSIGNMENTS.has(operator) && operator !== ',') p.expected('an operator');
  p.seek(p.position + (operator === '>>' ? 2 : 1));
  return operator as BinaryOperator;
}
