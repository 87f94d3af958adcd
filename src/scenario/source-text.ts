// The one place where a file's bytes become text, for the page and the command line alike.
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
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytewise(bytes);
  if (text.includes('\0')) throw new ScenarioError('it is not text in UTF-8, UTF-16 or Windows-1252');
  return cleanText(text);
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

function decodeBytewise(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const characterOf = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    return Array.from(bytes.subarray(hasMark ? 3 : 0), characterOf).join('');
  }
}
