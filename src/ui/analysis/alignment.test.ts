import { expect, it } from 'vitest';
import { align } from './alignment';

it('holds back the run that has less to do before the parting', () => {
  const runs = [
    { steps: 30, partsAt: 4 },
    { steps: 12, partsAt: 9 },
  ];
  expect(align(runs)).toEqual({ parting: 9, starts: [5, 0], length: 35 });
});
