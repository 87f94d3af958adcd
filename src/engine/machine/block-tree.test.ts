import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockTree } from './block-tree';
import type { Block } from './heap';

const LIMIT = 1e6;

/** Enough blocks for three levels, placed, freed and removed at random, with copies made on the way. */
function build(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat(LIMIT / 2)), { seed, numRuns: 4000 });
  const tree = new BlockTree();
  let all: Block[] = [];
  const versions = [];
  for (const [attempt, number] of numbers.entries()) {
    const victim = all[number % all.length];
    if (victim && number % 8 === 0) {
      tree.remove(victim);
      all = all.filter((block) => block !== victim);
    } else if (victim && number % 8 === 1) {
      const freed = { ...victim, freedLine: 1 };
      tree.put(freed);
      all = all.with(all.indexOf(victim), freed);
    } else {
      const [size, lowest] = [1 + (number % 300), attempt % 2 ? 0 : number];
      const start = all.reduce((at, block) => (block.start - at < size ? Math.max(at, block.end) : at), lowest);
      if (tree.firstFit(size, lowest, LIMIT) !== start) throw new Error(`Block ${attempt} belongs at ${start}`);
      const block = { start, end: start + size, size, attempt } as Block;
      tree.put(block);
      all = all.toSpliced(all.findLastIndex((each) => each.start < start) + 1, 0, block);
    }
    if (attempt % 500 === 0) versions.push({ tree: tree.copy(), all });
    // What it has worked out must not outlive the next change.
    if (attempt % 70 === 0) tree.largestGap(LIMIT);
  }
  return [...versions, { tree, all }];
}

test.for([1, 2, 3])('it agrees with a sorted array, and so does each earlier copy (seed %i)', (seed) => {
  for (const { tree, all } of build(seed)) {
    const live = all.filter(({ freedLine }) => !freedLine);
    const gaps = [...live, { start: LIMIT }].map(({ start }, index) => start - (live[index - 1]?.end ?? 0));
    expect(tree.liveBlocks()).toEqual(live);
    expect(tree.largestGap(LIMIT)).toBe(Math.max(...gaps));
    expect(tree.clusters(0).map(({ start }) => start)).toEqual(live.map(({ start }) => start));
    expect(tree.clusters(LIMIT)).toMatchObject([{ start: live[0].start, end: live.at(-1)!.end }]);
    for (const field of ['size', 'attempt'] as const) {
      expect(tree.highest(field, 24)).toEqual(
        live.toSorted((a, b) => b[field] - a[field] || b.start - a.start).slice(0, 24),
      );
    }
    for (const { start } of all.filter((_, index) => index % 97 === 0)) {
      expect(tree.before(start - 1)).toBe(all.findLast((block) => block.start < start));
      expect(tree.roomBefore(start)).toBe(live.reduce((sum, block) => sum + (block.start < start ? block.size : 0), 0));
    }
  }
});
