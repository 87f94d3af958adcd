import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'new int[-1]',
  goal: 'See what compilers make of an array size that can never be right.',
  compilers: ['gcc4', 'bcc', 'vs2013', 'gcc', 'clang'],
  question: {
    prompt: 'What comes of the two requests for −1 elements?',
    choices: [
      { text: 'Two empty arrays', when: { prints: ['got scores'], omits: ['null'] } },
      { text: 'Null, then `bad_alloc`', when: { prints: ['null', 'bad_alloc'] }, rightOn: ['gcc4', 'bcc'] },
      { text: '`bad_alloc` from the first', when: { prints: ['bad_alloc'], omits: ['null'] } },
      { text: 'It does not compile', when: { outcome: ['compile-error'] }, rightOn: ['vs2013', 'gcc', 'clang'] },
    ],
    explanation:
      'GCC 4.4 and Borland turn −1 into a huge unsigned size, which fails like any other. Visual C++ 2013 and today’s compilers reject the constant, so this is no portable way to make `new` fail.',
  },
  notes: [
    {
      on: 'allocation-failed',
      compilers: ['gcc4', 'bcc'],
      text: 'Sizes are unsigned. −1 times 4 bytes wraps round to almost 4 GB, more than a 32-bit process has.',
    },
    {
      on: 'statement',
      at: 'if (!spare)',
      compilers: ['gcc4', 'bcc'],
      text: 'The `nothrow` form reports that as null.',
    },
    {
      on: 'catch',
      at: 'catch (const',
      compilers: ['gcc4', 'bcc'],
      text: 'The plain form throws. Neither noticed that the size was nonsense: they simply ran out of memory.',
    },
  ],
} satisfies LessonText;
