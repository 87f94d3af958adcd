// Turns preprocessing tokens into the parser's: finds keywords, splits `>>` and pairs brackets.
import { fail, unsupported } from '../diagnostic';
import { type Keywords, LIBRARY_KEYWORDS, UNSUPPORTED_KEYWORDS } from '../keywords';
import { explainInvalidToken } from '../lexer';
import { exceedNesting, MAX_NESTING } from '../limits';
import type { Preprocessed } from '../preprocessor/preprocessor';
import { Token, tokenAt } from '../token';

/** Lets the parser look ahead without checking bounds. */
const END_TOKENS = 4;

export function prepareTokens(input: Preprocessed, keywords: Keywords, file: string): Preprocessed {
  const tokens: Token[] = [];
  const packings: Preprocessed['packings'] = [];
  const open: Token[] = [];
  for (let index = 0; index < input.tokens.length; index++) {
    while (packings.length < input.packings.length && input.packings[packings.length].from === index) {
      packings.push({ from: tokens.length, packing: input.packings[packings.length].packing });
    }
    const token = input.tokens[index];
    if (token.kind === 'identifier') markKeyword(token, token.isFromLibrary ? LIBRARY_KEYWORDS : keywords);
    else if (token.kind === 'invalid') fail(token, explainInvalidToken(token));
    else if (token.symbol === '>>') tokens.push(splitShift(token));
    else pairBracket(token, tokens.length, open);
    if (token.symbol !== '__extension__') tokens.push(token);
  }
  const end = tokenAt(tokens.at(-1) ?? new Token('end', '', file, 1, 1, 1, 1), 'end', '');
  for (let count = 0; count < END_TOKENS; count++) tokens.push(end);
  return { tokens, packings };
}

function markKeyword(token: Token, keywords: Keywords): void {
  const keyword = keywords.get(token.text);
  if (!keyword) return;
  const feature = UNSUPPORTED_KEYWORDS.get(keyword);
  if (feature) unsupported(token, feature);
  token.kind = 'keyword';
  token.symbol = keyword;
}

/** Leaves the token as the second half, and gives the first. */
function splitShift(token: Token): Token {
  token.symbol = token.text = '>';
  const first = token.movedTo(token);
  first.startsShift = true;
  return first;
}

/** Braces are trusted over other brackets, so that one missing `)` does not unpair the rest of the file. */
function pairBracket(token: Token, index: number, open: Token[]): void {
  switch (token.symbol) {
    case '(':
    case '[':
    case '{':
      if (open.push(token) > MAX_NESTING + 1) exceedNesting(token, 'brackets');
      break;
    case ')':
    case ']':
      if (open.at(-1)?.symbol === (token.symbol === ')' ? '(' : '[')) open.pop()!.closer = index;
      break;
    case '}':
      while (open.length > 0 && open.at(-1)!.symbol !== '{') open.pop();
      if (open.length > 0) open.pop()!.closer = index;
  }
}
