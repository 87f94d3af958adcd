// Operators, from the comma down to postfix [expr].
import { fail } from '../diagnostic';
import { PRECEDENCE } from '../precedence';
import type { Token } from '../token';
import type { BinaryOperator, ExpressionSyntax, TemplateArgumentSyntax, TypeSyntax, UnaryOperator } from '../tree';
import { parseNewType, parseTypeId } from './declarators';
import {
  parseArguments,
  parseBraced,
  parseDirectInitializer,
  parseListOrExpression,
  parseListOrValue,
} from './initializers';
import { classifyStart, isCastToUnknownType } from './lookahead';
import { parseName } from './names';
import type { Parser } from './parser';
import { parsePrimary } from './primaries';
import { labelName } from './statements';

export const ASSIGNMENTS = new Set('= += -= *= /= %= ^= &= |= <<= >>='.split(' '));
const ENDS_THROW = new Set('; ) ] } , :'.split(' '));

export function parseExpression(p: Parser): ExpressionSyntax {
  const siblings = p.beginSubtree();
  let left = parseAssignment(p);
  while (p.at(',') && p.peek().symbol !== '...') {
    p.advance();
    left = binary(p, ',', left, parseAssignment(p));
  }
  p.endSubtree(siblings);
  return left;
}

function binary(p: Parser, operator: string, left: ExpressionSyntax, right: ExpressionSyntax): ExpressionSyntax {
  p.grow();
  return { kind: 'binary', at: p.spanFrom(left.at), operator: operator as BinaryOperator, left, right };
}

/** throw-expression | conditional | operand assignment-operator initializer-clause */
export const parseAssignment = (p: Parser): ExpressionSyntax =>
  p.at('throw') ? parseThrow(p) : withAssignment(p, parseConditional(p));

function parseThrow(p: Parser): ExpressionSyntax {
  const first = p.advance();
  const operand = ENDS_THROW.has(p.token.symbol) ? undefined : p.nested('expressions', parseAssignment);
  return { kind: 'throw', at: p.spanFrom(first), operand };
}

function withAssignment(p: Parser, left: ExpressionSyntax): ExpressionSyntax {
  const operator = p.token.symbol;
  if (!ASSIGNMENTS.has(operator) || p.peek().symbol === '...') return left;
  p.advance();
  const right = p.nested('assignments', parseListOrValue);
  return { kind: 'binary', at: p.spanFrom(left.at), operator: operator as BinaryOperator, left, right };
}

/** A ladder, `a ? b : c ? d : e`, is read in a loop, since it can be long. */
export function parseConditional(p: Parser): ExpressionSyntax {
  let last = parseBinary(p, 1);
  if (!p.at('?')) return last;
  const siblings = p.beginSubtree();
  const rungs: { condition: ExpressionSyntax; whenTrue?: ExpressionSyntax }[] = [];
  while (p.accept('?')) {
    rungs.push({ condition: last, whenTrue: p.nested('conditional expressions', parseMiddleOperand) });
    last = p.at('throw') ? parseThrow(p) : parseBinary(p, 1);
  }
  const ladder = rungs.reduceRight(
    (whenFalse, rung): ExpressionSyntax => ({
      kind: 'conditional',
      at: p.spanFrom(rung.condition.at),
      ...rung,
      whenFalse,
    }),
    withAssignment(p, last),
  );
  p.grow(rungs.length);
  p.endSubtree(siblings);
  return ladder;
}

function parseMiddleOperand(p: Parser): ExpressionSyntax | undefined {
  const { closesAngle } = p;
  p.closesAngle = false;
  const operand = p.at(':') && p.hasGnuExtensions ? undefined : parseExpression(p);
  p.closesAngle = closesAngle;
  p.expect(':', "to go with the '?'");
  return operand;
}

/** The symbol at the cursor, with the halves of `>>` joined. */
export const currentOperator = (p: Parser): string => (p.token.startsShift ? '>>' : p.token.symbol);

function parseBinary(p: Parser, lowest: number): ExpressionSyntax {
  const siblings = p.beginSubtree();
  let left = parseCast(p);
  for (;;) {
    const operator = currentOperator(p);
    const precedence = PRECEDENCE.get(operator) ?? 0;
    const width = operator === '>>' ? 2 : 1;
    // An operator before `...` belongs to a fold.
    if (precedence < lowest || (p.closesAngle && endsArguments(p)) || p.peek(width).symbol === '...') break;
    if (operator === '<=>') p.require('three-way-comparison');
    p.seek(p.position + width);
    // One level of right operands is paid for by the brackets around it. A ladder of precedences is not.
    const right =
      lowest === 1 ? parseBinary(p, precedence + 1) : p.nested('operators', () => parseBinary(p, precedence + 1));
    left = binary(p, operator, left, right);
  }
  p.endSubtree(siblings);
  return left;
}

/** Before C++11, `A<8 >> 1>` holds a shift [diff.cpp03.temp]. */
function endsArguments(p: Parser): boolean {
  const { symbol, startsShift, isFromLibrary } = p.token;
  const isOldShift = startsShift && !isFromLibrary && p.dialect.year < 2011 && p.peek(2).kind === 'number';
  return symbol === '>' && !isOldShift;
}

const parseOperand = (p: Parser): ExpressionSyntax => p.nested('operators', parseCast);

/** `(` type `)` cast-expression | unary-expression */
export function parseCast(p: Parser): ExpressionSyntax {
  const first = p.token;
  const type = first.symbol === '(' ? parseParenthesizedType(p, 'cast') : undefined;
  if (!type) return parseUnary(p);
  if (p.at('{')) {
    // C's compound literal.
    const initializer = parseBraced(p);
    return parsePostfix(p, { kind: 'construct', at: p.spanFrom(first), type, initializer });
  }
  const operand = parseOperand(p);
  return { kind: 'cast', at: p.spanFrom(first), style: 'c', type, operand };
}

/** Consumes `(` type `)` if that is what stands here [dcl.ambig.res]. */
function parseParenthesizedType(p: Parser, use: 'cast' | 'new' | 'operand'): TypeSyntax | undefined {
  if (!p.at('(')) return undefined;
  p.advance();
  const start = classifyStart(p, 'type-id');
  const isType = start === 'type' || (start === 'expression' && use === 'cast' && isCastToUnknownType(p));
  p.seek(p.position - 1);
  if (isType) return p.enclosed('(', parseTypeId);
  if (start === 'expression') return undefined;
  return p.attempt(() => {
    const type = p.enclosed('(', parseTypeId);
    // A function cannot be the result of a cast or of `new`, so there `(T())` is a value.
    return use !== 'operand' && type.kind === 'function' ? undefined : type;
  });
}

function parseUnary(p: Parser): ExpressionSyntax {
  const first = p.token;
  switch (first.symbol) {
    case '+':
    case '-':
    case '!':
    case '~':
    case '*':
    case '&':
    case '++':
    case '--': {
      p.advance();
      const operand = parseOperand(p);
      return { kind: 'unary', at: p.spanFrom(first), operator: first.symbol as UnaryOperator, operand };
    }
    case 'sizeof':
    case 'alignof':
      return parseSizeQuery(p);
    case 'noexcept': {
      p.advance();
      const operand = p.enclosed('(', parseExpression);
      return { kind: 'noexcept', at: p.spanFrom(first), operand };
    }
    case '::':
    case 'new':
    case 'delete': {
      const global = first.symbol === '::';
      const keyword = p.peek(global ? 1 : 0).symbol;
      if (keyword !== 'new' && keyword !== 'delete') break;
      p.seek(p.position + (global ? 2 : 1));
      return keyword === 'new' ? parseNew(p, first, global) : parseDelete(p, first, global);
    }
    case '&&': {
      if (p.peek().kind !== 'identifier' || !p.hasGnuExtensions || p.lookUp(p.peek().text)) break;
      p.advance();
      const label = labelName(p, p.advance());
      return { kind: 'label-address', at: p.spanFrom(first), label };
    }
  }
  return parsePostfix(p, parsePrimary(p));
}

function parseSizeQuery(p: Parser): ExpressionSyntax {
  const first = p.advance();
  if (first.symbol === 'sizeof' && p.accept('...')) {
    const name = p.enclosed('(', () => p.expectIdentifier('the name of a parameter pack')).text;
    p.dependentUses++;
    return { kind: 'sizeof-pack', at: p.spanFrom(first), name };
  }
  const type = parseParenthesizedType(p, 'operand');
  let operand: TemplateArgumentSyntax;
  if (type) {
    operand = { kind: 'type', type, isExpansion: false };
  } else {
    const value = p.nested('operators', parseUnary);
    operand = {
      kind: 'expression',
      expression: value.kind === 'parenthesized' ? value.inner : value,
      isExpansion: false,
    };
  }
  return { kind: first.symbol as 'sizeof' | 'alignof', at: p.spanFrom(first), operand };
}

/** `new` (`(` placement `)`)? (type | `(` type `)`) initializer? */
function parseNew(p: Parser, first: Token, global: boolean): ExpressionSyntax {
  let type = parseParenthesizedType(p, 'new');
  let placement: ExpressionSyntax[] = [];
  if (!type && p.at('(') && !startsType(p.afterGroup())) type = p.enclosed('(', parseTypeId);
  if (!type && p.at('(')) {
    placement = parseArguments(p);
    if (p.at('(')) type = p.enclosed('(', parseTypeId);
  }
  type ??= parseNewType(p);
  const initializer = parseDirectInitializer(p);
  return { kind: 'new', at: p.spanFrom(first), global, placement, type, initializer };
}

const startsType = (token: Token | undefined): boolean =>
  token?.kind !== 'punctuator' || ['(', '::'].includes(token.symbol);

function parseDelete(p: Parser, first: Token, global: boolean): ExpressionSyntax {
  const isArray = p.accept('[');
  if (isArray) p.expect(']', "as 'delete[]' takes no size");
  const operand = parseOperand(p);
  return { kind: 'delete', at: p.spanFrom(first), global, isArray, operand };
}

export function parsePostfix(p: Parser, primary: ExpressionSyntax): ExpressionSyntax {
  for (let object = primary; ; p.grow()) {
    const { symbol } = p.token;
    if (symbol === '(') {
      const values = parseArguments(p);
      object = { kind: 'call', at: p.spanFrom(primary.at), callee: object, values };
    } else if (symbol === '[') {
      if (p.peek().symbol === ']' && p.peek(2).symbol === ';')
        fail(p.token, "'[]' needs an index here; an array is deleted with 'delete[] p'");
      const index = p.enclosed('[', parseListOrExpression);
      object = { kind: 'subscript', at: p.spanFrom(primary.at), object, index };
    } else if (p.accept('.') || p.accept('->')) {
      const { name } = parseName(p, 'member');
      object = { kind: 'member', at: p.spanFrom(primary.at), object, isArrow: symbol === '->', name };
    } else if (p.accept('++') || p.accept('--')) {
      object = { kind: 'postfix', at: p.spanFrom(primary.at), operator: symbol as '++' | '--', operand: object };
    } else {
      return object;
    }
  }
}
