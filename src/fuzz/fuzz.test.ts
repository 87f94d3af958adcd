import { expect, test } from 'vitest';
import { judge } from './judge';
import { mutantOf } from './mutant';

test('a damaged program gets a diagnostic or a run', { timeout: 180_000 }, () => {
  const verdicts = Array.from({ length: 600 }, (_, seed) => ({ seed, ...judge(mutantOf(seed).request) }));
  expect(verdicts.filter(({ fault }) => fault)).toEqual([]);
  // Mutants that all failed to parse, or all ran, would say little.
  const share = (wanted) => verdicts.filter(({ outcome }) => outcome === wanted).length / verdicts.length;
  expect(share('compile-error')).toBeGreaterThan(0.3);
  expect(share('exit')).toBeGreaterThan(0.1);
});
