// Work on runs of bytes that would be slow to interpret. None reads further than its C counterpart may.
import type { Guest, Service } from '../guest';

/** As in glibc, the result is the difference between the first bytes that differ. */
function firstDifference(size: number, differenceAt: (index: number) => number): number {
  for (let index = 0; index < size; index++) {
    const difference = differenceAt(index);
    if (difference !== 0) return difference;
  }
  return 0;
}

const length: Service = (guest, [text]) => guest.measureString(Number(text));

const boundedLength: Service = (guest, [text, limit]) => guest.measureString(Number(text), Number(limit));

const compareBytes: Service = (guest, values) => {
  const [left = 0, right = 0, size = 0] = values.map(Number);
  if (size === 0) return 0;
  const [first, second] = [guest.readBytes(left, size), guest.readBytes(right, size)];
  return firstDifference(size, (index) => (first[index] ?? 0) - (second[index] ?? 0));
};

const compareText: Service = (guest, values) => {
  const [left = 0, right = 0, limit = 0] = values.map(Number);
  if (limit === 0) return 0;
  const [first, second] = [`${guest.readString(left, limit)}\0`, `${guest.readString(right, limit)}\0`];
  const size = Math.min(first.length, second.length);
  return firstDifference(size, (index) => first.charCodeAt(index) - second.charCodeAt(index));
};

/** What follows the match may be uninitialised, so this reads one byte at a time. */
function findByte(guest: Guest, start: number, byte: number, size: number): number {
  for (let index = 0; index < size; index++) {
    if (guest.readByte(start + index) === byte) return start + index;
  }
  return 0;
}

const findText: Service = (guest, [text, wanted]) => {
  const index = guest.readString(Number(text)).indexOf(guest.readString(Number(wanted)));
  return index < 0 ? 0 : Number(text) + index;
};

export const BYTE_SERVICES: Record<string, Service> = {
  length,
  bounded_length: boundedLength,
  compare_bytes: compareBytes,
  compare_text: compareText,
  find_byte: (guest, [start, byte, size]) => findByte(guest, Number(start), Number(byte) & 0xff, Number(size)),
  find_text: findText,
};
