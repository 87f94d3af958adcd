import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'An unexpected handler',
  goal: 'Use `std::set_unexpected` to step in when a specification is broken.',
  compilers: ['gcc', 'clang', 'gcc4', 'bcc'],
  std: 'c++98',
  question: {
    prompt: '`load` throws a `Timeout`, and `translate` throws an `IoError`. What happens?',
    choices: [
      { text: '`main` catches the `Timeout`', when: { prints: ['timeout'] } },
      {
        text: '`main` catches the `IoError`',
        when: { prints: ['I/O error'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'bcc'],
      },
      { text: 'Two exceptions: the program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'An unexpected handler may throw a replacement. If the broken list allows that one, the search goes on from the call as if nothing had been wrong.',
  },
  notes: [
    {
      on: 'set-handler',
      text: 'The handler takes nothing and returns nothing. This one handler serves every specification in the program.',
    },
    {
      on: 'call-handler',
      text: 'The `Timeout` counts as caught by now, so throwing another is allowed. Returning is not.',
    },
    { on: 'catch', at: 'const IoError', text: '`load` has kept its promise after all, and the `Timeout` is gone.' },
  ],
} satisfies LessonText;
