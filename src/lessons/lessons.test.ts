import { describe, expect, test } from 'vitest';
import { recordProgram } from '../engine';
import { holds } from '../scenario/question';
import { requestOf } from '../scenario/schema';
import { placeNotes } from '../scenario/step-notes';
import { LESSONS } from './catalogue';

const SLIDE = { lines: 40, columns: 56 };

test('slugs are unique and fit in a link', () => {
  const slugs = LESSONS.map(({ slug }) => slug);
  expect(new Set(slugs).size).toBe(slugs.length);
  for (const slug of slugs) expect(slug).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
});

test('each chapter is taught in one stretch', () => {
  const stretches = LESSONS.map(({ chapter }) => chapter).filter((chapter, index, all) => chapter !== all[index - 1]);
  expect(stretches).toEqual([...new Set(stretches)]);
});

describe.each(LESSONS.map((lesson) => [lesson.slug, lesson] as const))('%s', (_, lesson) => {
  const { scenario, question, notes, compilers } = lesson;

  test('fits on a slide', () => {
    const lines = scenario.source.trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(SLIDE.lines);
    expect(lines.filter((line) => line.length > SLIDE.columns)).toEqual([]);
  });

  test('speaks only of compilers that it is tested on', () => {
    const named = [...notes.map((note) => note.compilers), ...question.choices.map((choice) => choice.rightOn)];
    expect(compilers).toEqual(expect.arrayContaining(named.flatMap((ids) => ids ?? [])));
  });

  test.each(compilers)('on %s, the run picks the one right answer and every note finds its step', (compiler) => {
    const request = requestOf({ ...scenario, compiler });
    const recording = recordProgram(request);
    const { result } = recording;

    const right = question.choices.filter(({ when }) => holds(when, result));
    expect(right, JSON.stringify(result)).toEqual(
      question.choices.filter(({ rightOn }) => rightOn?.includes(compiler)),
    );
    expect(right, JSON.stringify(result)).toHaveLength(1);

    const placed = placeNotes(notes, request, recording);
    const due = notes.filter((note) => note.compilers?.includes(compiler) ?? true);
    expect(placed.map(({ text }) => text).sort()).toEqual(due.map(({ text }) => text).sort());
    expect(new Set(placed.map(({ step }) => step)).size, 'two notes share a step').toBe(placed.length);
    expect(placed.length > 0, 'a run without a note').toBe(result.steps > 0);
  });
});
