// Text to preprocessing tokens [lex.phases]. Nothing is an error yet, since it may lie in a group that `#if` skips:
// what cannot be read becomes an `invalid` token.
import { Token, type TokenKind } from './token';

const PUNCTUATORS =
  `{ } [ ] ( ) # ## ; : ... ? :: . .* -> ->* ~ ! + - * / % ^ & | = += -= *= /= %= ^= &= |= == != < > <= >=
  <=> && || << >> <<= >>= ++ -- ,`.split(/\s+/);
const DIGRAPHS = Object.entries({ '<%': '{', '%>': '}', '<:': '[', ':>': ']', '%:': '#', '%:%:': '##' });
const OPERATOR_WORDS = new Map(
  Object.entries({
    and: '&&', or: '||', not: '!', bitand: '&', bitor: '|', xor: '^', compl: '~',
    and_eq: '&=', or_eq: '|=', xor_eq: '^=', not_eq: '!=',
  }),
); // prettier-ignore

/** Spellings and their symbols, by first character and longest first. */
const PUNCTUATORS_BY_START: [string, string][][] = Array.from({ length: 128 }, () => []);
for (const entry of [...PUNCTUATORS.map((text): [string, string] => [text, text]), ...DIGRAPHS]) {
  PUNCTUATORS_BY_START[entry[0].charCodeAt(0)].push(entry);
}
for (const entries of PUNCTUATORS_BY_START) entries.sort(([a], [b]) => b.length - a.length);

const IS_WORD_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => +/[\w$]/.test(String.fromCharCode(code)));
const EXTENDED_WORD = /(?:[\w$\p{L}\p{N}\p{M}\p{Extended_Pictographic}]|\\u[\da-fA-F]{4}|\\U000[\da-fA-F]{5})+/uy;
const NUMBER = /(?:[eEpP][+-]|'\w|[\w.])+/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const WORD = /[A-Za-z_]\w*/y;

const [TAB, NEWLINE, RETURN, SPACE, QUOTE, APOSTROPHE, STAR, DOT, SLASH, BACKSLASH] = Array.from(
  '\t\n\r "\'*./\\',
  (character) => character.charCodeAt(0),
);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const replaceTrigraphs = (source: string): string =>
  source.replace(/\?\?([=/'()!<>-])/g, (_, mark: string) => '#\\^[]|{}~'["=/'()!<>-".indexOf(mark)]);

/** The source's line ends must be normalised. No token marks the end. */
export const tokenize = (source: string, file: string): Token[] => new Lexer(source, file).run();

class Lexer {
  private readonly text: string;
  /** Offsets in `text` at which a physical line starts. One that follows no newline is a splice. */
  private readonly lineStarts = [0];
  private readonly splices = new Set<number>();
  private line = 1;
  private position = 0;

  constructor(
    source: string,
    private readonly file: string,
  ) {
    const pieces = source.split(/\\[ \t]*\n/);
    let offset = 0;
    pieces.forEach((piece, index) => {
      if (index > 0) {
        this.lineStarts.push(offset);
        this.splices.add(offset);
      }
      for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1))
        this.lineStarts.push(offset + at + 1);
      offset += piece.length;
    });
    this.text = pieces.join('');
    this.lineStarts.push(offset + 1);
  }

  run(): Token[] {
    const { text } = this;
    const tokens: Token[] = [];
    let startsLine = true;
    let previousEnd = 0;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === SPACE || (code >= TAB && code <= RETURN)) {
        if (code === NEWLINE) startsLine = true;
        this.position++;
      } else if (code !== SLASH || !this.skipComment()) {
        const followsSpace = this.position > previousEnd;
        const token = this.scan(code);
        token.startsLine = startsLine;
        token.followsSpace = followsSpace;
        tokens.push(token);
        startsLine = false;
        previousEnd = this.position;
      }
    }
    return tokens;
  }

  private skipComment(): boolean {
    const second = this.text.charCodeAt(this.position + 1);
    if (second === SLASH) {
      this.position = this.endOfLine();
      return true;
    }
    const end = second === STAR ? this.text.indexOf('*/', this.position + 2) : -1;
    if (end >= 0) this.position = end + 2;
    return end >= 0;
  }

  private endOfLine(): number {
    const end = this.text.indexOf('\n', this.position);
    return end < 0 ? this.text.length : end;
  }

  private scan(code: number): Token {
    const { text, position } = this;
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(position + 1)))) {
      return this.take('number', this.endOfMatch(NUMBER, position));
    }
    if (code >= 128 || code === BACKSLASH) return this.scanExtendedWord();
    if (IS_WORD_CHARACTER[code]) return this.scanWord();
    if (code === QUOTE || code === APOSTROPHE) return this.scanQuoted(position);
    if (code === SLASH && text.charCodeAt(position + 1) === STAR) return this.takeUnclosed('/*');
    for (const [spelling, symbol] of PUNCTUATORS_BY_START[code]) {
      if (spelling.length > 1 && !text.startsWith(spelling, position)) continue;
      // `vector<::T>` holds no digraph [lex.pptoken].
      if (spelling === '<:' && text[position + 2] === ':' && !':>'.includes(text[position + 3])) continue;
      const token = this.take('punctuator', position + spelling.length, spelling);
      token.symbol = symbol;
      return token;
    }
    return this.take('invalid', position + 1);
  }

  private scanWord(): Token {
    const { text } = this;
    let end = this.position;
    let code = 0;
    while (end < text.length && (code = text.charCodeAt(end)) < 128 && IS_WORD_CHARACTER[code]) end++;
    if (code >= 128 || code === BACKSLASH) return this.scanExtendedWord();
    const word = text.slice(this.position, end);
    if ((code === QUOTE || code === APOSTROPHE) && LITERAL_PREFIX.test(word)) {
      if (!word.endsWith('R')) return this.scanQuoted(end);
      if (code === QUOTE && this.endOfMatch(RAW_OPENING, end) > end) return this.scanRaw(end);
    }
    const symbol = word.length <= 6 ? OPERATOR_WORDS.get(word) : undefined;
    const token = this.take(symbol ? 'punctuator' : 'identifier', end, word);
    if (symbol) token.symbol = symbol;
    return token;
  }

  private scanExtendedWord(): Token {
    const { text, position } = this;
    const end = this.endOfMatch(EXTENDED_WORD, position);
    if (end === position) return this.take('invalid', position + (text.codePointAt(position)! > 0xffff ? 2 : 1));
    const word = text
      .slice(position, end)
      .replace(/\\u.{4}|\\U.{8}/g, (name) => String.fromCodePoint(parseInt(name.slice(2), 16)));
    return this.take('identifier', end, word);
  }

  private scanQuoted(opening: number): Token {
    const { text } = this;
    const quote = text.charCodeAt(opening);
    for (let at = opening + 1; at < text.length && text.charCodeAt(at) !== NEWLINE; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return this.take(quote === QUOTE ? 'string' : 'character', this.endOfSuffix(at + 1));
      if (code === BACKSLASH) at++;
    }
    return this.take('invalid', this.endOfLine());
  }

  private scanRaw(opening: number): Token {
    const { text, position } = this;
    const content = text.indexOf('(', opening) + 1;
    const closing = `)${text.slice(opening + 1, content - 1)}"`;
    const close = text.indexOf(closing, content);
    if (close < 0) return this.takeUnclosed(text.slice(position, content));
    const end = this.endOfSuffix(close + closing.length);
    // A raw string keeps its splices.
    let spelling = text.slice(position, content);
    for (let at = content; at < end; at++) spelling += (at <= close && this.splices.has(at) ? '\\\n' : '') + text[at];
    return this.take('string', end, spelling);
  }

  /** Only a possible literal suffix is joined, so that `"%"PRId64` still expands its macro. */
  private endOfSuffix(start: number): number {
    const end = this.endOfMatch(WORD, start);
    return end > start && /^(?:_(?!_)|sv?$)/.test(this.text.slice(start, end)) ? end : start;
  }

  private endOfMatch(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  private takeUnclosed(opening: string): Token {
    const token = this.take('invalid', this.position + opening.length);
    this.position = this.text.length;
    return token;
  }

  private take(kind: TokenKind, end: number, spelling: string = this.text.slice(this.position, end)): Token {
    const { lineStarts, position } = this;
    while (lineStarts[this.line] <= position) this.line++;
    const { line } = this;
    while (lineStarts[this.line] < end) this.line++;
    this.position = end;
    const column = position - lineStarts[line - 1] + 1;
    return new Token(kind, spelling, this.file, line, column, this.line, end - lineStarts[this.line - 1] + 1);
  }
}

export function explainInvalidToken({ text }: Token): string {
  if (text === '/*') return "this comment is never closed: '*/' is missing";
  if (/^\w*R"/.test(text)) return 'this raw string is never closed';
  if (/^\w*"/.test(text)) return 'this string has no closing " on its line';
  if (/^\w*'/.test(text)) return "this character literal has no closing ' on its line";
  const code = text.codePointAt(0)!;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{Z}]/u.test(text) ? number : code < 128 ? `'${text}'` : `'${text}' (${number})`;
  return `stray ${shown} in the program: C++ allows it only in a string or a comment`;
}
