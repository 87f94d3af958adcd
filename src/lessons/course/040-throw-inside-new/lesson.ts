import type { LessonText } from '../../lesson';

export default {
  chapter: 'Unwinding',
  title: 'A constructor throws inside new',
  goal: 'Follow the memory and the finished elements when `new[]` is interrupted before it can return a pointer.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'The third `Seat` throws, and `delete[]` is never reached. What is cleaned up?',
    choices: [
      { text: 'Nothing: the block leaks', when: { omits: ['release'], finding: 'leak' } },
      { text: 'Seats 2 and 1, but the block leaks', when: { prints: ['release 2', 'release 1'], finding: 'leak' } },
      { text: 'Seats 3, 2 and 1, and the block', when: { prints: ['release 3', 'release 2'], finding: 'none' } },
      {
        text: 'Seats 2 and 1, and the block',
        when: { prints: ['release 2', 'release 1'], omits: ['release 3'], finding: 'none' },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
    ],
    explanation:
      'A new-expression either succeeds or undoes itself. It destroys the finished elements, last first, and gives the memory back.',
  },
  notes: [
    {
      on: 'allocate',
      text: '`new[]` works in two stages: one block for all four seats first, then a constructor for each.',
    },
    {
      on: 'throw',
      text: 'Two seats exist. `row` has not been given the address, so the program could not delete them if it tried.',
    },
    { on: 'destroy', text: 'The new-expression has kept count. It starts with the last seat that was finished.' },
    { on: 'free', text: 'It also frees the block, by calling the `operator delete[]` that matches.' },
  ],
} satisfies LessonText;
