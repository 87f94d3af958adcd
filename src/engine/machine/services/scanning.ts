// strtol, strtod and their relatives. Each reports where it stopped, and a range error through a pointer to errno.
import type { Guest, Service } from '../guest';
import { ERANGE, setError } from './errno';

const NUMBER_CHARACTER = /[\w+\-.]/;
const SPACE = /[ \t-\r]/;
const DECIMAL_FLOAT = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/;
const HEXADECIMAL_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/;

interface Token {
  negative: boolean;
  /** In lower case, after the sign. It may run on past the number. */
  text: string;
  address: number;
}

function readToken(guest: Guest, start: number): Token {
  let address = start;
  while (SPACE.test(guest.readString(address, 1))) address++;
  const sign = guest.readString(address, 1);
  if (sign === '+' || sign === '-') address++;
  let text = '';
  for (;;) {
    const next = guest.readString(address + text.length, 1);
    const endsNumber = (next === '+' || next === '-') && !/[ep]$/.test(text);
    const isPayload = (text === 'nan' && next === '(') || (/^nan\(\w*$/.test(text) && /[\w)]/.test(next));
    if (!isPayload && (endsNumber || !NUMBER_CHARACTER.test(next))) return { negative: sign === '-', text, address };
    text += next.toLowerCase();
  }
}

/** A length of zero means that there is no number. The magnitude stops growing once it is out of every range. */
function parseInteger(text: string, requestedBase: number): { magnitude: bigint; length: number } {
  const prefixed = (requestedBase === 0 || requestedBase === 16) && /^0x[\da-f]/.test(text);
  const base = prefixed ? 16 : requestedBase || (text.startsWith('0') ? 8 : 10);
  let length = prefixed ? 2 : 0;
  let magnitude = 0n;
  for (; length < text.length; length++) {
    const digit = parseInt(text.charAt(length), base);
    if (Number.isNaN(digit)) break;
    if (magnitude < 1n << 64n) magnitude = magnitude * BigInt(base) + BigInt(digit);
  }
  return { magnitude, length };
}

/** `isExact` tells a written zero or infinity from one that came of rounding. */
function parseFloating(text: string): { magnitude: number; length: number; isExact: boolean } {
  const named = /^(inf(inity)?|nan(\(\w*\))?)/.exec(text)?.[0];
  if (named) return { magnitude: named.startsWith('nan') ? NaN : Infinity, length: named.length, isExact: true };
  const hexadecimal = HEXADECIMAL_FLOAT.exec(text);
  if (hexadecimal) {
    const [all, whole = '', fraction = '', power = '0'] = hexadecimal;
    const mantissa = Number(`0x${whole}${fraction}`);
    const exponent = Number(power) - 4 * fraction.length;
    const half = Math.trunc(exponent / 2);
    const magnitude = mantissa && mantissa * 2 ** half * 2 ** (exponent - half);
    return { magnitude, length: all.length, isExact: mantissa === 0 };
  }
  const [all = '', digits = ''] = DECIMAL_FLOAT.exec(text) ?? [];
  return { magnitude: Number(all), length: all.length, isExact: !/[1-9]/.test(digits) };
}

function reportEnd(guest: Guest, end: number, start: number, token: Token, length: number): void {
  if (end !== 0) guest.writePointer(end, length === 0 ? start : token.address + length);
}

const scanInteger: Service = (guest, values) => {
  const [start = 0, end = 0, base = 0, size = 0, signed = 0, error = 0] = values.map(Number);
  const token = readToken(guest, start);
  const { magnitude, length } = parseInteger(token.text, base);
  reportEnd(guest, end, start, token, length);
  const largest = (1n << BigInt(size * 8 - (signed ? 1 : 0))) - (signed && token.negative ? 0n : 1n);
  if (magnitude <= largest) return token.negative ? -magnitude : magnitude;
  setError(guest, error, ERANGE);
  return signed && token.negative ? -largest : largest;
};

const scanFloating: Service = (guest, values) => {
  const [start = 0, end = 0, size = 0, error = 0] = values.map(Number);
  const token = readToken(guest, start);
  const { magnitude, length, isExact } = parseFloating(token.text);
  reportEnd(guest, end, start, token, length);
  const rounded = size === 4 ? Math.fround(magnitude) : magnitude;
  const smallestNormal = size === 4 ? 2 ** -126 : 2 ** -1022;
  if (!isExact && (rounded === Infinity || rounded < smallestNormal)) setError(guest, error, ERANGE);
  return token.negative && length > 0 ? -rounded : rounded;
};

export const SCANNING_SERVICES: Record<string, Service> = { scan_integer: scanInteger, scan_floating: scanFloating };
