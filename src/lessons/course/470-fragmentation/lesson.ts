import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'Free memory in pieces',
  goal: 'See why the amount of free memory does not tell you whether `new` will succeed in a 32-bit process.',
  compilers: ['vs2013', 'gcc4', 'bcc'],
  heap: 1_000_000_000,
  question: {
    prompt: '700 MB of the 1 GB are free when 500 MB are requested. What happens?',
    choices: [
      { text: 'It fits', when: { prints: ['got the film'] } },
      { text: 'It throws `bad_alloc`', when: { prints: ['bad_alloc'] }, rightOn: ['vs2013', 'gcc4', 'bcc'] },
      { text: 'It returns null', when: { prints: ['null'] } },
    ],
    explanation:
      'A block needs one unbroken range of addresses, and the largest gap is 400 MB. A 64-bit process has so many addresses that it seldom fails in this way.',
  },
  notes: [
    { on: 'free', text: 'This leaves a gap of 300 MB at the start, cut off from the rest by `song`.' },
    { on: 'free', nth: 2, text: 'This gap joins the free space after it, which makes 400 MB.' },
    {
      on: 'allocation-failed',
      text: 'Enough in total, but in two pieces. C++ cannot slide `song` aside, because the program holds its address.',
    },
  ],
} satisfies LessonText;
