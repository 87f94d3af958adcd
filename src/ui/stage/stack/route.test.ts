import { expect, it } from 'vitest';
import { spread } from './route';

const boxes = (...tops: number[]) => tops.map((top) => ({ top, height: 40 }));

it('leaves boxes that do not touch where they want to be', () => {
  expect(spread(boxes(200, 50), 300, 5)).toEqual([200, 50]);
});

it('puts the newer of two exceptions above the older', () => {
  expect(spread(boxes(100, 100), 300, 5)).toEqual([100, 55]);
});

it('keeps boxes inside the room at both ends', () => {
  expect(spread(boxes(290), 300, 5)).toEqual([260]);
  expect(spread(boxes(-10, -10), 300, 5)).toEqual([45, 0]);
});
