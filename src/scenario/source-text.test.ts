import { expect, test } from 'vitest';
import { decodeText } from './source-text';

const CLEAN = 'int main() {\n  puts("größe “5 €”");\n}\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(CLEAN)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16LE', utf16(`\uFEFF${CLEAN}`)],
  ['UTF-16BE', utf16(`\uFEFF${CLEAN}`).swap16()],
  ['UTF-16LE without a mark', utf16(CLEAN)],
  ['UTF-16BE without a mark', utf16(CLEAN).swap16()],
  ['Windows-1252', Buffer.from('int main() {\n  puts("gr\xf6\xdfe \x935 \x80\x94");\n}\n', 'latin1')],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['UTF-16 with CRLF', utf16(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`)],
])('%s reads as the clean text', (_, bytes) => expect(decodeText(bytes)).toBe(CLEAN));

test('blank lines are kept, so that line numbers hold', () => {
  expect(decodeText(Buffer.from('a\r\rb\r\n\r\nc'))).toBe('a\n\nb\n\nc');
});

test('a stray byte does not spoil the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('größe 😀 '), Buffer.from([0x80])]))).toBe('größe 😀 €');
});

test('Windows-1252 that happens to hold a UTF-8 sequence is still Windows-1252', () => {
  expect(decodeText(Buffer.from('\x93gro\xdf\x94 f\xfcr', 'latin1'))).toBe('“groß” für');
});

test('an empty file is empty', () => expect(decodeText(new Uint8Array())).toBe(''));

test('a binary file is refused', () => {
  expect(() => decodeText(Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\0', 'latin1'))).toThrow(/line 1 has a zero byte/);
});
