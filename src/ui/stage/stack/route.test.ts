import { expect, it } from 'vitest';
import { recordProgram } from '../../../engine';
import { routesOf, spread } from './route';

const boxes = (...tops: number[]) => tops.map((top) => ({ top, height: 40 }));

it('blocks the exception that violated a specification, and not the one thrown in its place', () => {
  const source = `#include <exception>
  void f() throw(int) { throw 1.5; }
  void handler() { throw 1; }
  int main() { std::set_unexpected(handler); try { f(); } catch (int) {} }`;
  const recording = recordProgram({ source, compiler: 'gcc', std: 'c++14' });
  const step = recording.eventsBetween(0, Infinity).findIndex(({ kind }) => kind === 'search-handler');
  expect(routesOf(recording.snapshotAt(step))).toMatchObject([
    { standing: 'blocked' },
    { standing: 'searching', probe: { verdict: 'found' } },
  ]);
});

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
