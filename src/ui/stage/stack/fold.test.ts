import { expect, it } from 'vitest';
import type { FrameView } from '../../../engine';
import { foldRecursion } from './fold';

const framesNamed = (names: string[]) =>
  names.map((name, index) => ({ id: `${index}`, name, omittedBefore: 0 }) as FrameView);
const fold = (frames: FrameView[]) =>
  foldRecursion({ frames, exceptions: [] }).map(({ id, omittedBefore }) =>
    omittedBefore ? `+${omittedBefore} ${id}` : id,
  );

it('folds the middle of a recursion, counting what was already left out, and keeps the frame being searched', () => {
  const frames = framesNamed(['main', ...Array(15).fill('dive')]);
  frames[3].omittedBefore = 100;
  frames[7].search = 'probing';
  expect(fold(frames)).toEqual(['0', '1', '+105 7', '+4 12', '13', '14', '15']);
});

it('keeps a long chain of different functions', () => {
  expect(fold(framesNamed('abcdefghijkl'.split('')))).toHaveLength(12);
});
