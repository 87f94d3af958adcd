import { parseScenario } from '../scenario/schema';
import type { Lesson, LessonText } from './lesson';

const texts = import.meta.glob<LessonText>('./course/*/lesson.ts', { import: 'default', eager: true });
const sources = import.meta.glob<string>('./course/*/main.cpp', { query: '?raw', import: 'default', eager: true });

function lessonAt(path: string): Lesson {
  const text = texts[path];
  const scenario = parseScenario({
    ...text,
    source: sources[path.replace('lesson.ts', 'main.cpp')],
    compiler: text.compilers[0],
    compare: text.compilers.length > 1 ? text.compilers : undefined,
    notes: text.goal,
    stepNotes: text.notes,
  });
  return { ...text, slug: path.split('/')[2].replace(/^\d+-/, ''), scenario };
}

/** In course order, which is the order of their folders' names. */
export const LESSONS: Lesson[] = Object.keys(texts).sort().map(lessonAt);
