import { expect, it } from 'vitest';
import type { Marker } from '../../../engine';
import { pinsOf } from './markers';

const markers: Marker[] = [
  { kind: 'constructed', step: 10, line: 1 },
  { kind: 'destroy', step: 48, line: 2 },
  { kind: 'throw', step: 50, line: 3 },
  { kind: 'catch', step: 80, line: 4 },
];

it('pins every key event when there is room', () => {
  expect(pinsOf(markers, 101, 100).map(({ kind }) => kind)).toEqual(['destructor', 'throw', 'catch']);
});

it('keeps the more important of two pins that would overlap', () => {
  expect(pinsOf(markers, 101, 10).map(({ kind }) => kind)).toEqual(['throw', 'catch']);
});
