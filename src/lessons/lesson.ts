import type { CompilerId, EventKind, FindingKind, Outcome } from '../engine';
import type { Expectation, Scenario, StepNote } from '../scenario/schema';

export type Chapter =
  | 'Unwinding'
  | 'Catching'
  | 'Exception safety'
  | 'Terminate'
  | 'Exception specifications'
  | 'When new fails'
  | 'New handlers'
  | 'MFC';

/** The default export of `course/<order>-<slug>/lesson.ts`. In any text, `backticks` mark code. */
export interface LessonText extends Pick<Scenario, 'std' | 'heap' | 'failAlloc' | 'stdin' | 'maxSteps'> {
  chapter: Chapter;
  title: string;
  /** What the student will be able to explain, in a sentence or two that do not give the answer away. */
  goal: string;
  /** Those worth trying. The lesson opens on the first. */
  compilers: CompilerId[];
  question: { prompt: string; choices: LessonChoice[]; explanation: string };
  notes: (StepNote & { on: EventKind; compilers?: CompilerId[] })[];
}

export interface LessonChoice {
  text: string;
  when: Expectation & { outcome?: Outcome[]; finding?: FindingKind | 'none' };
  /** Only the test reads this, to check that the lesson's words and the engine agree. The page asks the engine. */
  rightOn?: CompilerId[];
}

export interface Lesson extends LessonText {
  /** Permanent: links name it. */
  slug: string;
  scenario: Scenario;
}
