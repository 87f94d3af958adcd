import { expect, test } from 'vitest';
import { librarySource } from '../engine';
import { libraryExcerpt } from './library-excerpt';

test.each(['new', '__new_handler', '__terminate', '__unexpected'])(
  'each steppable function of %s reads plainly',
  (file) => {
    const header = librarySource(file)!;
    const starts = header.split('\n').flatMap((text, index) => (text.includes('unwind::steppable') ? index + 1 : []));
    expect(starts).not.toEqual([]);
    for (const start of starts) {
      const { source, line } = libraryExcerpt(header, start);
      expect(source).not.toMatch(/__|\[\[/);
      expect(source.split('\n')[line - 1]).toMatch(/(operator new|_callnewh|terminate|unexpected).*\{$/);
      expect(source.match(/^\}/gm)).toHaveLength(1);
    }
  },
);
