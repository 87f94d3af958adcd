import { PROFILES, type RunRequest } from '../engine';
import { Random } from '../tooling/random';
import { CORPUS, type Original } from './corpus';
import { edit } from './edits';

const MAX_STEPS = 3000;

const COSTLY_HEADER = /#include <(?!c|new>|exception>|typeinfo>)\w+>/g;

/** Roughly, in characters of source. */
const costOf = ({ source }: Original): number => source.length + 1500 * (source.match(COSTLY_HEADER)?.length ?? 0);

/** Costly programs are picked less often: a slip in one is no more telling, and takes longer to judge. */
function pickOriginal(random: Random): Original {
  return random.several(3, 3, () => random.pick(CORPUS)).toSorted((a, b) => costOf(a) - costOf(b))[0];
}

/** A seed names the same mutant for as long as the corpus stays the same. */
export function mutantOf(seed: number): { origin: string; request: RunRequest } {
  const random = new Random(seed);
  const { name, compilers, source, ...settings } = pickOriginal(random);
  let damaged = edit(source, random);
  while (random.chance(0.3)) damaged = edit(damaged, random);
  const compiler = random.chance(0.8) ? random.pick(compilers) : random.pick(PROFILES).id;
  const request = { ...settings, source: damaged, compiler, maxSteps: MAX_STEPS };
  if (random.chance(0.1)) request.failAlloc = random.between(1, 5);
  return { origin: name, request };
}
