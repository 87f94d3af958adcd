import { expect, test } from 'vitest';
import { shrink } from './shrink';
import { code, declaration, flatten, join, optional, reducible } from './tree';

const keeping = async (tree, text) =>
  flatten(await shrink(tree, async (candidate) => flatten(candidate).includes(text)));

test('drops every optional piece that the failure does not need', async () => {
  expect(await keeping(join([optional('a;'), optional('bad;'), 'fixed;', optional('c;')]), 'bad')).toBe('bad;fixed;');
});

test('replaces a construct by its body and goes on inside', async () => {
  const body = join([optional('a;'), optional('bad;')]);
  expect(await keeping(reducible(code`try {${body}}`, '', body), 'bad')).toBe('bad;');
});

test('keeps a declaration only while it is used', async () => {
  const tree = join([declaration('v1', 'int v1;'), declaration('v12', 'int v12;'), optional('v1;'), 'bad(v12);']);
  expect(await keeping(tree, 'bad')).toBe('int v12;bad(v12);');
});

test('passes again when one removal allows another', async () => {
  const tree = join([optional('use(x);'), declaration('x', 'int x;'), 'bad;']);
  expect(await keeping(tree, 'bad')).toBe('bad;');
});
