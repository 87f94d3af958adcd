// The conversions of printf.
import type { Guest, Service } from '../guest';
import { type Digits, fixedDigits, hexadecimalDigits, scientificDigits } from './decimal';

const CONVERSION = /%(?:(\d+)\$)?([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|I64|[hlLjztq]?)(.?)/gs;
const SLOT_SIZE = 8;
/** What a conversion counts as beyond its text, and what the exact digits of a float count as. */
const CONVERSION_BYTES = 64;
const FLOAT_BYTES = 512;
const WIDEST_FIELD = 16_000_000;

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  length: string;
  kind: string;
}

/** Zeros that pad a number go between the prefix and the body. */
interface Field {
  prefix: string;
  body: string;
  padsWithZeros: boolean;
}

const plain = (body: string): Field => ({ prefix: '', body, padsWithZeros: false });

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  return flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function integerSize(guest: Guest, length: string): number {
  const { longSize, pointerSize } = guest.profile.layout;
  const sizes: Record<string, number> = { hh: 1, h: 2, '': 4, l: longSize, z: pointerSize, t: pointerSize };
  return sizes[length] ?? 8;
}

function integerField(value: bigint, { flags, precision, kind }: Conversion): Field {
  const base = kind === 'o' ? 8 : kind === 'x' ? 16 : 10;
  const digits = value === 0n && precision === 0 ? '' : (value < 0n ? -value : value).toString(base);
  let body = digits.padStart(precision ?? 0, '0');
  let prefix = kind === 'd' || kind === 'i' ? signOf(value < 0n, flags) : '';
  if (flags.includes('#') && base === 16 && value !== 0n) prefix = '0x';
  if (flags.includes('#') && base === 8 && !body.startsWith('0')) body = `0${body}`;
  return { prefix, body, padsWithZeros: precision === undefined };
}

function floatingBody(value: number, { flags, precision, kind }: Conversion, exponentDigits: number): string {
  const keepsPoint = flags.includes('#');
  const spell = ({ whole, fraction }: Digits): string => {
    const shown = kind === 'g' && !keepsPoint ? fraction.replace(/0+$/, '') : fraction;
    return shown || keepsPoint ? `${whole}.${shown}` : whole;
  };
  const withExponent = (digits: Digits, letter: string, width: number): string =>
    spell(digits) + letter + (digits.exponent < 0 ? '-' : '+') + String(Math.abs(digits.exponent)).padStart(width, '0');

  if (kind === 'a') return withExponent(hexadecimalDigits(value, precision), 'p', 1);
  if (kind === 'f') return spell(fixedDigits(value, precision ?? 6));
  if (kind === 'e') return withExponent(scientificDigits(value, precision ?? 6), 'e', exponentDigits);
  const significant = Math.max(precision ?? 6, 1);
  const digits = scientificDigits(value, significant - 1);
  if (digits.exponent < -4 || digits.exponent >= significant) return withExponent(digits, 'e', exponentDigits);
  return spell(fixedDigits(value, significant - 1 - digits.exponent));
}

function nonFiniteBody(value: number, isNegative: boolean, conversion: Conversion, isOldFormat: boolean): string {
  if (!isOldFormat) return Number.isNaN(value) ? 'nan' : 'inf';
  const name = !Number.isNaN(value) ? '#INF' : isNegative ? '#IND' : '#QNAN';
  return `1.${conversion.kind === 'g' ? name : name.padEnd(conversion.precision ?? 6, '0')}`;
}

function floatingField(guest: Guest, slot: number, conversion: Conversion): Field {
  const value = guest.readFloat(slot, 8);
  guest.work(FLOAT_BYTES);
  // A NaN's sign is sure to survive only in memory.
  const isNegative = guest.readInteger(slot, 8, true) < 0n;
  const sign = signOf(isNegative, conversion.flags);
  const { oldFloatFormat } = guest.profile.library;
  if (!Number.isFinite(value)) return plain(sign + nonFiniteBody(value, isNegative, conversion, oldFloatFormat));
  const body = floatingBody(Math.abs(value), conversion, oldFloatFormat ? 3 : 2);
  return { prefix: conversion.kind === 'a' ? `${sign}0x` : sign, body, padsWithZeros: true };
}

function pointerText({ profile }: Guest, address: number): string {
  if (address === 0) return profile.messages.printedNull;
  const digits = address.toString(16);
  if (profile.library.pointerFormat === 'prefixed') return `0x${digits}`;
  return digits.toUpperCase().padStart(2 * profile.layout.pointerSize, '0');
}

function stringText(guest: Guest, address: number, { length, precision }: Conversion): string {
  if (address === 0) return (precision ?? 6) < 6 ? '' : '(null)';
  if (length === 'l') return guest.unsupported('printing wide strings');
  return precision === 0 ? '' : guest.readString(address, precision);
}

/** Undefined for a letter that is no conversion, which is printed as it stands. */
function fieldOf(guest: Guest, conversion: Conversion, nextSlot: () => number): Field | undefined {
  const { kind, length } = conversion;
  if (/[XEFGA]/.test(kind)) {
    const field = fieldOf(guest, { ...conversion, kind: kind.toLowerCase() }, nextSlot);
    return field && { ...field, prefix: field.prefix.toUpperCase(), body: field.body.toUpperCase() };
  }
  if (/[diuox]/.test(kind)) {
    const isSigned = kind === 'd' || kind === 'i';
    return integerField(guest.readInteger(nextSlot(), integerSize(guest, length), isSigned), conversion);
  }
  if (/[efga]/.test(kind)) return floatingField(guest, nextSlot(), conversion);
  if (kind === 'c') return plain(String.fromCharCode(Number(guest.readInteger(nextSlot(), 1, false))));
  if (kind === 's') return plain(stringText(guest, guest.readPointer(nextSlot()), conversion));
  if (kind === 'p') return plain(pointerText(guest, guest.readPointer(nextSlot())));
  return undefined;
}

function pad({ prefix, body, padsWithZeros }: Field, { flags, width }: Conversion): string {
  if (flags.includes('-')) return (prefix + body).padEnd(width);
  if (flags.includes('0') && padsWithZeros) return prefix + body.padStart(width - prefix.length, '0');
  return (prefix + body).padStart(width);
}

function formatText(guest: Guest, format: string, firstSlot: number): string {
  let slot = firstSlot - SLOT_SIZE;
  const nextSlot = (): number => (slot += SLOT_SIZE);
  const amount = (text: string): number => Number(text === '*' ? guest.readInteger(nextSlot(), 4, true) : text);

  let text = '';
  const convert = ([all, position, flags, widthText, precisionText, length, kind]: RegExpExecArray): string => {
    if (kind === '%') return '%';
    if (position) slot = firstSlot + (Number(position) - 2) * SLOT_SIZE;
    if (/\d/.test(kind)) guest.unsupported('a printf width or precision chosen by position');
    if (kind === 'n') {
      guest.writeInteger(guest.readPointer(nextSlot()), integerSize(guest, length), text.length);
      return '';
    }
    const width = amount(widthText);
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    const extent = Math.max(Math.abs(width), kind === 's' ? 0 : precision);
    if (extent > WIDEST_FIELD) guest.exceedLimit('A printf field is wider than the limit of 16,000,000 characters.');
    guest.work(extent + CONVERSION_BYTES);
    const conversion = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      length,
      kind,
    };
    const field = fieldOf(guest, conversion, nextSlot);
    return field ? pad(field, conversion) : all;
  };

  let done = 0;
  for (const match of format.matchAll(CONVERSION)) {
    text += format.slice(done, match.index);
    text += convert(match);
    done = match.index + match[0].length;
  }
  return text + format.slice(done);
}

const format: Service = (guest, values) => {
  const [buffer = 0, capacity = 0, skip = 0, formatAddress = 0, firstSlot = 0] = values.map(Number);
  const text = formatText(guest, guest.readString(formatAddress), firstSlot);
  if (capacity > 0) guest.writeString(buffer, `${text.slice(skip, skip + capacity - 1)}\0`);
  return text.length;
};

export const FORMATTING_SERVICES: Record<string, Service> = { format };
