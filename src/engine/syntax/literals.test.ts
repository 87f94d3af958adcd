import { expect, test } from 'vitest';
import { parse } from './testing/fixtures';

test.each([
  ["0x1'F", { value: 31n, isDecimal: false }],
  ['017ul', { value: 15n, isUnsigned: true, longs: 1 }],
  ['18446744073709551615LLU', { value: 2n ** 64n - 1n, longs: 2 }],
  ['0b101', { value: 5n }],
  ['12_km', { value: 12n, spelling: '12', userSuffix: '_km' }],
  ['0x1.8p-1', { value: 0.75, type: 'double' }],
  ['0x1p-1074', { value: Number.MIN_VALUE }],
  ['.1f', { value: Math.fround(0.1), type: 'float' }],
  ['1e+3L', { value: 1000, type: 'long double' }],
  ["'\\377'", { units: [255] }],
  ["'ab'", { units: [97, 98] }],
  ['"é\\u20ac\\x41\\0"', { units: [0xc3, 0xa9, 0xe2, 0x82, 0xac, 65, 0] }],
  ['"a" u"😀"', { encoding: 'u', units: [97, 0xd83d, 0xde00] }],
  ['L"😀"', { units: [0x1f600] }],
  ['R"x(\\\n)")x"', { units: [92, 10, 41, 34] }],
  ['"a\\\nb"s', { units: [97, 98], userSuffix: 's' }],
  ['caf\\u00e9', { name: { last: { text: 'café' } } }],
])('%s', (text, value) => {
  expect(parse(`auto x = ${text};`).unit.declarations).toMatchObject([{ declarators: [{ initializer: { value } }] }]);
});

test('a span counts physical lines and ends past its last column', () => {
  const [declaration] = parse('\n  int a\\\nb = 10;').unit.declarations;
  expect(declaration.at).toEqual({ file: 'main.cpp', line: 2, column: 3, endLine: 3, endColumn: 8, order: 1 });
});

test.each(['\r\n', '\r'])('a byte order mark and %j give the tree of clean text', (lineEnd) => {
  const source = '#define A \\\n 1\nint a = A; // note\nauto b = R"(\n)";\n';
  expect(parse(`\uFEFF${source.replaceAll('\n', lineEnd)}`)).toEqual(parse(source));
});
