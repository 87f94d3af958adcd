import { describe, expect, test } from 'vitest';
import { compare } from './compare';
import { generateProgram } from './generator/program';
import { findRealCompilers } from './real-compilers';

const installed = findRealCompilers();
const seeds = Array.from({ length: 20 }, (_, index) => index + 1);

describe.each(['gcc', 'clang'])('Unwind agrees with the real %s', (id) => {
  const compiler = installed.find((candidate) => candidate.id === id);

  test.skipIf(!compiler).each(seeds)('on seed %i', async (seed) => {
    expect(await compare(generateProgram(seed), compiler)).toEqual({ kind: 'agrees' });
  });
});
