// The one place where a file's bytes become text, for the page and the command line alike.
import { strFromU8, strToU8 } from 'fflate';
import { ScenarioError } from './schema';

/** The characters of bytes 0x80 to 0x9F. Some releases of Node decode this code page as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Without byte-order marks, and with every line ended by a line feed alone. */
export function cleanText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}

/** Reads UTF-8, UTF-16 and, for bytes that are neither, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  const text = cleanText(utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytewise(bytes));
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw new ScenarioError(`line ${text.slice(0, zero).split('\n').length} has a zero byte, so it is not text`);
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark: source is mostly ASCII, so most characters have a zero high byte.
  const sample = bytes.subarray(0, 2000);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** One character of UTF-8 beyond ASCII, in text that has a character for each byte. */
const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);

/** A file may be mostly one encoding with a little of the other, so the majority decides. */
function decodeBytewise(bytes: Uint8Array): string {
  const raw = strFromU8(bytes, true);
  const pieces = raw.split(UTF8_SEQUENCE);
  const sequences = (pieces.length - 1) / 2;
  const between = pieces.filter((_, index) => index % 2 === 0).join('');
  const strays = between.match(/[\x80-\xff]/g)?.length ?? 0;
  const hasMark = raw.startsWith('\xef\xbb\xbf');
  if (strays > sequences && !hasMark) return fromWindows1252(raw);
  return pieces
    .map((piece, index) => (index % 2 === 0 ? fromWindows1252(piece) : strFromU8(strToU8(piece, true))))
    .join('');
}
