// The values of number, character and string tokens [lex.literal].
import { fail } from './diagnostic';
import { spanOf, type Token } from './token';
import type { Encoding, ExpressionSyntax } from './tree';

type Literal<Kind> = Extract<ExpressionSyntax, { kind: Kind }>;
export type Warn = (token: Token, message: string) => void;

const DECIMAL_FLOAT = /^(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)/i;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)/i;
const INTEGER = /^(?:0x[\da-f]+|0b[01]+|\d+)/i;
const INTEGER_SUFFIX = /^(?:[uU]?(?:ll|LL|[lL]|[iI]64)?|(?:ll|LL|[lL])[uU])$/;
const USER_SUFFIX = /^(?:_\w*|h|min|s|ms|us|ns|i|il|if|d|y)$/;
/** No literal that fits in 64 bits has more digits, leading zeros aside. */
const MAX_DIGITS = 66;

export function readNumber(token: Token, warn: Warn): Literal<'integer' | 'float'> {
  const at = spanOf(token);
  const text = token.text.replaceAll("'", '');
  const hex = HEX_FLOAT.exec(text);
  const float = hex ?? DECIMAL_FLOAT.exec(text);
  const digits = (float ?? INTEGER.exec(text))![0];
  const suffix = text.slice(digits.length);
  const spelling = token.text.slice(0, token.text.length - suffix.length);
  const isBuiltin = (float ? /^[fl]?$/i : INTEGER_SUFFIX).test(suffix);
  if (!isBuiltin && !USER_SUFFIX.test(suffix)) {
    const hint = /^[a-z]\w+$/i.test(suffix) ? ' (a name cannot start with a digit)' : '';
    fail(at, `'${token.text}' is not a valid number${hint}`);
  }
  const userSuffix = isBuiltin ? undefined : suffix;
  const marks = isBuiltin ? suffix.toLowerCase() : '';
  if (float) {
    const exact = hex ? hexFloatValue(hex[1], hex[2] ?? '', Number(hex[3])) : Number(digits);
    const type = marks === 'f' ? 'float' : marks === 'l' ? 'long double' : 'double';
    return { kind: 'float', at, value: type === 'float' ? Math.fround(exact) : exact, type, spelling, userSuffix };
  }
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) {
    fail(at, `'${token.text}' is not a valid number: a leading 0 makes it octal, which has no digit 8 or 9`);
  }
  const exact = BigInt(isOctal ? `0o${digits}` : digits[0] === '0' ? digits : digits.slice(-MAX_DIGITS));
  const value = BigInt.asUintN(64, exact);
  if (value !== exact && isBuiltin) warn(token, 'this number is too large for any integer type');
  const longs = /ll|i64/.test(marks) ? 2 : marks.includes('l') ? 1 : 0;
  const isDecimal = digits[0] !== '0';
  return { kind: 'integer', at, value, isDecimal, isUnsigned: marks.includes('u'), longs, spelling, userSuffix };
}

function hexFloatValue(whole: string, fraction: string, exponent: number): number {
  const scale = exponent - 4 * fraction.length;
  // In two steps, since the scale alone may lie outside the range of a double.
  const half = Math.trunc(scale / 2);
  return Number(BigInt(`0x${whole}${fraction}`)) * 2 ** half * 2 ** (scale - half);
}

interface Quoted {
  encoding: Encoding;
  isRaw: boolean;
  content: string;
  userSuffix?: string;
}

export function splitQuoted({ kind, text }: Token): Quoted {
  const quote = kind === 'string' ? '"' : "'";
  const [open, close] = [text.indexOf(quote), text.lastIndexOf(quote)];
  const isRaw = text[open - 1] === 'R';
  const margin = isRaw ? text.indexOf('(') - open : 0;
  return {
    encoding: text.slice(0, isRaw ? open - 1 : open) as Encoding,
    isRaw,
    content: text.slice(open + 1 + margin, close - margin),
    userSuffix: text.slice(close + 1) || undefined,
  };
}

const unitSize = (encoding: Encoding, wcharSize: number): number =>
  encoding === 'L' ? wcharSize : encoding === 'U' ? 4 : encoding === 'u' ? 2 : 1;

export function readCharacter(token: Token, wcharSize: number, warn: Warn): Literal<'character'> {
  const at = spanOf(token);
  const { encoding, userSuffix } = splitQuoted(token);
  const units: number[] = [];
  appendUnits(units, token, unitSize(encoding, wcharSize), warn);
  if (units.length === 0) fail(at, "a character literal cannot be empty; the null character is '\\0'");
  if (units.length > 1) {
    if (encoding !== '' && encoding !== 'L') fail(at, `${token.text} does not fit in one character of its type`);
    warn(token, `${token.text} holds more than one character; a string needs double quotes`);
  }
  return { kind: 'character', at, units, encoding, userSuffix };
}

/** Joins adjacent literals. */
export function readString(tokens: Token[], wcharSize: number, warn: Warn): Literal<'string'> {
  let encoding: Encoding = '';
  let userSuffix: string | undefined;
  for (const token of tokens) {
    const piece = splitQuoted(token);
    if (encoding && piece.encoding && encoding !== piece.encoding) {
      fail(spanOf(token), 'strings with different encoding prefixes cannot be joined');
    }
    if (userSuffix && piece.userSuffix && userSuffix !== piece.userSuffix) {
      fail(spanOf(token), 'strings with different suffixes cannot be joined');
    }
    encoding ||= piece.encoding;
    userSuffix ??= piece.userSuffix;
  }
  const units: number[] = [];
  for (const token of tokens) appendUnits(units, token, unitSize(encoding, wcharSize), warn);
  return { kind: 'string', at: spanOf(tokens[0], tokens.at(-1)), units, encoding, userSuffix };
}

/** The text of string literals that only the compiler reads, such as the message of a `static_assert`. */
export const readText = (tokens: Token[]): string =>
  tokens.map((token) => splitQuoted(token).content.replace(/\\(["'\\])/g, '$1')).join('');

const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27, '"': 34, "'": 39, '?': 63, '\\': 92 }),
);
const ESCAPE = /[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^]/uy;

function appendUnits(units: number[], token: Token, size: number, warn: Warn): void {
  const { content, isRaw } = splitQuoted(token);
  for (let at = 0; at < content.length;) {
    if (content[at] === '\\' && !isRaw) {
      ESCAPE.lastIndex = at + 1;
      const escape = ESCAPE.exec(content)![0];
      appendEscape(units, escape, token, size, warn);
      at += 1 + escape.length;
    } else {
      const point = content.codePointAt(at)!;
      appendCodePoint(units, point, size);
      at += point > 0xffff ? 2 : 1;
    }
  }
}

function appendEscape(units: number[], escape: string, token: Token, size: number, warn: Warn): void {
  const simple = SIMPLE_ESCAPES.get(escape);
  if (simple !== undefined) {
    units.push(simple);
  } else if (/^[xuU]$/.test(escape)) {
    fail(spanOf(token), `'\\${escape}' lacks its hexadecimal digits; a backslash itself is written '\\\\'`);
  } else if (/^[uU]/.test(escape)) {
    const point = parseInt(escape.slice(1), 16);
    const isSurrogate = point >= 0xd800 && point <= 0xdfff;
    if (point > 0x10ffff || isSurrogate) fail(spanOf(token), `'\\${escape}' is not a Unicode character`);
    appendCodePoint(units, point, size);
  } else if (/^[0-7x]/.test(escape)) {
    const value = escape[0] === 'x' ? parseInt(escape.slice(1).slice(-12), 16) : parseInt(escape, 8);
    if (value >= 256 ** size) warn(token, `'\\${escape}' is too large for one character`);
    units.push(value % 256 ** size);
  } else {
    warn(token, `'\\${escape}' is not an escape sequence; a backslash itself is written '\\\\'`);
    appendCodePoint(units, escape.codePointAt(0)!, size);
  }
}

function appendCodePoint(units: number[], point: number, size: number): void {
  if (point < 0x80 || size === 4 || (size === 2 && point <= 0xffff)) {
    units.push(point);
  } else if (size === 2) {
    units.push(0xd800 + ((point - 0x10000) >> 10), 0xdc00 + (point & 0x3ff));
  } else {
    const trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    units.push(((0xff80 >> trailing) & 0xff) | (point >> (6 * trailing)));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) units.push(0x80 | ((point >> shift) & 0x3f));
  }
}
