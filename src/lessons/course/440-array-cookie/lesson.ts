import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'How much new[] asks for',
  goal: 'Work out how `delete[]` can know the number of destructors to run.',
  compilers: ['gcc4', 'vs2013', 'bcc', 'gcc', 'clang'],
  question: {
    prompt: 'A `Seat` takes 4 bytes. How many bytes does `new Seat[3]` ask for?',
    choices: [
      { text: '12: just the seats', when: { prints: ['12 bytes'] } },
      { text: '16: the seats and 4 more', when: { prints: ['16 bytes'] }, rightOn: ['gcc4', 'vs2013', 'bcc'] },
      { text: '20: the seats and 8 more', when: { prints: ['20 bytes'] }, rightOn: ['gcc', 'clang'] },
    ],
    explanation:
      'When the elements have a destructor, the compiler stores their count in front of them. This cookie takes 4 bytes on the 32-bit compilers here, and 8 on 64-bit Linux.',
  },
  notes: [
    {
      on: 'call',
      at: 'operator new[]',
      text: 'The size is worked out by the compiler. Remove `~Seat` and it drops to 12, as no count is needed.',
    },
    {
      on: 'statement',
      at: 'delete[] row',
      text: '`row` points just past the cookie, not to the start of the block. A plain `delete` would free the wrong address.',
    },
    { on: 'destroy', text: '`delete[]` has read the count, and starts with the last seat.' },
  ],
} satisfies LessonText;
