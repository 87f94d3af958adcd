import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlight } from './highlight';

test('nothing inside a comment or a string is a keyword', () => {
  const lines = highlight('throw "try"; /* new\ncatch */ 42');
  expect(lines.map((pieces) => pieces.flatMap(({ tone }) => tone ?? []))).toEqual([
    ['keyword', 'literal', 'comment'],
    ['comment', 'number'],
  ]);
});

test('every character stays on its line', () => {
  const sources = fc.array(fc.constantFrom('"', "'", '\\', '/*', '*/', '//', '\n', '#include ', '<', 'int', ' ', '1'));
  fc.assert(
    fc.property(sources, (parts) => {
      const source = parts.join('');
      expect(highlight(source).map((pieces) => pieces.map(({ text }) => text).join(''))).toEqual(source.split('\n'));
    }),
    { seed: 1 },
  );
});
