import { expect, test } from 'vitest';
import { recordProgram } from '../engine';
import { anchorAt, placeNotes, SEARCHED_STEPS } from './step-notes';

const SOURCE = `struct Lock { ~Lock() {} };
void fail() { Lock lock; throw 1; }
int main() {
  for (int i = 0; i < 2; ++i) {
    try { fail(); } catch (int) {}
  }
}`;

function record(source: string) {
  const request = { source, compiler: 'gcc' } as const;
  return [request, recordProgram(request)] as const;
}

test('a note written on any step is placed on that step', () => {
  const [request, recording] = record(SOURCE);
  const notes = Array.from({ length: recording.result.steps }, (_, step) => ({
    ...anchorAt(step, request, recording)!,
    text: `${step}`,
  }));
  expect(placeNotes(notes, request, recording)).toEqual(notes.map(({ text }, step) => ({ step, text, index: step })));
});

test('a note follows its event through an edit', () => {
  const [request, recording] = record(SOURCE);
  const secondThrow = recording.markers.findLast(({ kind }) => kind === 'throw')!.step;
  const note = { ...anchorAt(secondThrow, request, recording)!, text: 'again' };
  const edited = record(SOURCE.replace('throw 1;', 'int code = 2;\nthrow code;'));
  expect(placeNotes([note], ...edited)).toMatchObject([{ step: secondThrow + 2 }]);
});

test('a step too far into a run takes no note', () => {
  const long = record(`int main() { int n = 0; while (n < ${SEARCHED_STEPS}) ++n; }`);
  expect(anchorAt(SEARCHED_STEPS - 1, ...long)).toBeDefined();
  expect(anchorAt(SEARCHED_STEPS, ...long)).toBeUndefined();
});
