import type { LessonText } from '../../lesson';

export default {
  chapter: 'Unwinding',
  title: 'A half-built object',
  goal: 'See which destructors run when a constructor throws part of the way through.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`engine` throws while the `Car` is being built. Which destructors run?',
    choices: [
      { text: '`~Car`, then those of all its parts', when: { prints: ['~Car', '~Engine', '~Wheels'] } },
      {
        text: '`~Engine`, `~Wheels`, `~Chassis`',
        when: { prints: ['~Engine', '~Wheels', '~Chassis'], omits: ['~Car'] },
      },
      {
        text: '`~Wheels`, `~Chassis`',
        when: { prints: ['~Wheels', '~Chassis'], omits: ['~Car', '~Engine'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'None, since there never was a `Car`', when: { omits: ['~'] } },
    ],
    explanation:
      'Only an object whose constructor finished is destroyed. That holds for each base and member by itself, so the finished parts are taken apart in reverse order.',
  },
  notes: [
    {
      on: 'throw',
      text: 'The base `Chassis` and the member `wheels` are complete. `engine` is not, and so neither is the `Car`.',
    },
    {
      on: 'destroy',
      about: 'Wheels',
      text: '`~Engine` and `~Car` are skipped: they would clean up after constructors that never finished.',
    },
    { on: 'destroy', about: 'Chassis', text: 'A base is built before the members, so it is destroyed after them.' },
    {
      on: 'catch',
      text: 'No part of `car` is left. A constructor has no return value, so throwing is its way to refuse.',
    },
  ],
} satisfies LessonText;
