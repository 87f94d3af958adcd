import { type CompileFailure, type Problem, type Span, USER_FILE } from './diagnostic';

export type TokenKind = 'identifier' | 'keyword' | 'number' | 'character' | 'string' | 'punctuator' | 'invalid' | 'end';

export class Token implements Span {
  /** The usual spelling of a punctuator or keyword (`{` for `<%`), and empty for any other token. */
  symbol = '';
  startsLine = false;
  followsSpace = false;
  /** Written in a header, even if a macro has carried it into the user's file. */
  isFromLibrary: boolean;
  /** A macro's name, met inside its own expansion: it is never replaced again [cpp.rescan]. */
  isPainted = false;
  /** The first half of `>>`, which the parser sees as two tokens [temp.names]. */
  startsShift = false;
  order = 0;

  constructor(
    public kind: TokenKind,
    public text: string,
    public file: string,
    public line: number,
    public column: number,
    public endLine: number,
    public endColumn: number,
  ) {
    this.isFromLibrary = file !== USER_FILE;
  }

  /** To the preprocessor a keyword is a name like any other, and a header's tokens are preprocessed for each dialect. */
  get isWord(): boolean {
    return this.kind === 'identifier' || this.kind === 'keyword';
  }

  movedTo(at: Span): Token {
    const copy = tokenAt(at, this.kind, this.text);
    copy.symbol = this.symbol;
    copy.followsSpace = this.followsSpace;
    copy.isFromLibrary = this.isFromLibrary;
    copy.isPainted = this.isPainted;
    return copy;
  }
}

export const tokenAt = (at: Span, kind: TokenKind, text: string): Token =>
  new Token(kind, text, at.file, at.line, at.column, at.endLine, at.endColumn);

export function spanOf(first: Span, last: Span = first): Span {
  // A macro can put its arguments in any order.
  const isInOrder = last.endLine > first.line || (last.endLine === first.line && last.endColumn > first.column);
  const end = isInOrder ? last : first;
  const { file, line, column, order } = first;
  return { file, line, column, endLine: end.endLine, endColumn: end.endColumn, order };
}

export const spell = (tokens: Token[]): string =>
  tokens.map((token, index) => (index > 0 && token.followsSpace ? ' ' : '') + token.text).join('');

export const problemOf = ({ at, message, refusal }: CompileFailure): Problem => ({
  severity: 'error',
  at: spanOf(at),
  message,
  refusal,
});

export const isError = (problem: Problem): boolean => problem.severity === 'error';
