import { expect, it } from 'vitest';
import type { BlockView } from '../../../engine';
import { lensOf, listedBlocks, widestGap } from './geometry';

const block = (attempt: number, offset: number, size: number, state = 'live') =>
  ({ id: `b${attempt}`, attempt, offset, size, state }) as BlockView;

it('finds the widest gap between ranges or after them', () => {
  const occupied = [block(1, 0, 10), block(2, 60, 10)];
  expect(widestGap({ occupied, capacity: 100 })).toEqual({ offset: 10, size: 50 });
  expect(widestGap({ occupied, capacity: 200 })).toEqual({ offset: 70, size: 130 });
});

it('magnifies the small blocks near the one in question, or else near the newest', () => {
  const blocks = [block(1, 0, 4), block(2, 16, 4), block(3, 32, 8e8), block(4, 8e8 + 32, 4)];
  expect(lensOf(blocks, 2e9, 'b1')).toEqual({ offset: 0, size: 20, blocks: blocks.slice(0, 2) });
  expect(lensOf(blocks, 2e9)?.blocks).toEqual([blocks[3]]);
  expect(lensOf([blocks[2]], 2e9)).toBeUndefined();
});

it('lists the block in question and leaks before the newest', () => {
  const blocks = [block(1, 0, 4), block(2, 16, 4, 'leaked'), block(3, 32, 4), block(4, 48, 4)];
  expect(listedBlocks(blocks, 3, 'b1').map(({ attempt }) => attempt)).toEqual([1, 2, 4]);
});
