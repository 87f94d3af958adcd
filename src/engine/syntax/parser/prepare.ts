// Turns preprocessing tokens into the parser's: finds keywords, splits `>>` and pairs brackets.
import { fail, unsupported } from '../diagnostic';
import { type Keywords, LIBRARY_KEYWORDS, UNSUPPORTED_KEYWORDS } from '../keywords';
import { explainInvalidToken } from '../lexer';
import { exceedNesting, MAX_NESTING } from '../limits';
import type { Preprocessed } from '../preprocessor/preprocessor';
import { Token, tokenAt } from '../token';

/** Lets the parser look ahead without checking bounds. */
const END_TOKENS = 4;

export interface Prepared extends Preprocessed {
  /** For each opening bracket, the index of the one that closes it. For every other token, -1. */
  closers: Int32Array;
}

export function prepareTokens(input: Preprocessed, keywords: Keywords, file: string): Prepared {
  const tokens: Token[] = [];
  const packings: Preprocessed['packings'] = [];

  for (let index = 0; index < input.tokens.length; index++) {
    while (packings.length < input.packings.length && input.packings[packings.length].from === index) {
      packings.push({ from: tokens.length, packing: input.packings[packings.length].packing });
    }
    const token = input.tokens[index];
    token.order = index + 1;
    if (token.kind === 'identifier') markKeyword(token, token.isFromLibrary ? LIBRARY_KEYWORDS : keywords);
    else if (token.kind === 'invalid') fail(token, explainInvalidToken(token));
    if (token.symbol === '>>') tokens.push(halfOfShift(token, true), halfOfShift(token, false));
    else if (token.symbol !== '__extension__') tokens.push(token);
  }
  const end = tokenAt(tokens.at(-1) ?? new Token('end', '', file, 1, 1, 1, 1), 'end', '');
  for (let count = 0; count < END_TOKENS; count++) tokens.push(end);
  return { tokens, packings, closers: pairBrackets(tokens) };
}

function markKeyword(token: Token, keywords: Keywords): void {
  const keyword = keywords.get(token.text);
  if (!keyword) return;
  const feature = UNSUPPORTED_KEYWORDS.get(keyword);
  if (feature) unsupported(token, feature);
  token.kind = 'keyword';
  token.symbol = keyword;
}

function halfOfShift(shift: Token, isFirst: boolean): Token {
  const half = shift.movedTo(shift);
  half.symbol = half.text = '>';
  half.startsShift = isFirst;
  half.order = shift.order;
  return half;
}

/** Braces are trusted over other brackets, so that one missing `)` does not unpair the rest of the file. */
function pairBrackets(tokens: Token[]): Int32Array {
  const closers = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  const innermost = (): string | undefined => tokens[open[open.length - 1]]?.symbol;
  for (let index = 0; index < tokens.length; index++) {
    const { symbol } = tokens[index];
    if (symbol === '(' || symbol === '[' || symbol === '{') {
      // The braces of a function do not count against what is nested inside it.
      if (open.push(index) > MAX_NESTING + 1) exceedNesting(tokens[index], 'brackets');
    } else if (symbol === ')' || symbol === ']') {
      if (innermost() === (symbol === ')' ? '(' : '[')) closers[open.pop()!] = index;
    } else if (symbol === '}') {
      while (open.length > 0 && innermost() !== '{') open.pop();
      if (open.length > 0) closers[open.pop()!] = index;
    }
  }
  return closers;
}
