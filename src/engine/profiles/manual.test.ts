import { expect, test } from 'vitest';
import { compilersManual } from './manual';

test('docs/compilers.md is current', async () => {
  await expect(compilersManual()).toMatchFileSnapshot('../../../docs/compilers.md');
});
