import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'A list of what may be thrown',
  goal: 'Read a C++98 exception specification: the part of a declaration that tells callers which exceptions to prepare for.',
  compilers: ['gcc', 'clang', 'gcc4'],
  std: 'c++98',
  question: {
    prompt: '`NotFound` is not named in the list of `load`. What happens when `load` throws one?',
    choices: [
      { text: 'It is caught as a `NotFound`', when: { prints: ['not found'] }, rightOn: ['gcc', 'clang', 'gcc4'] },
      { text: 'It is turned into an `IoError`', when: { prints: ['I/O error'] } },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'A specification matches as a handler does, so listing a base class allows all that derive from it. The exception passes through unchanged.',
  },
  notes: [
    {
      on: 'call',
      about: 'load',
      text: 'The list is a promise to callers and a rule for maintainers. No list allows anything; `throw()` allows nothing.',
    },
    {
      on: 'barrier',
      text: 'The list is checked now, at run time, as the exception tries to leave. A `NotFound` is an `IoError`.',
    },
    { on: 'catch', text: 'The list is only a filter. It neither copies nor slices what it lets through.' },
  ],
} satisfies LessonText;
