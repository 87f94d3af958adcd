import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'The same operator new, with throw()',
  goal: 'Add `throw()` to the class’s `operator new`, and see whether the compilers now agree.',
  compilers: ['gcc4', 'gcc', 'clang', 'vs2013', 'bcc'],
  question: {
    prompt: '`operator new` is now `throw()`, and again returns null. What happens?',
    choices: [
      { text: 'The constructor runs, and crashes', when: { outcome: ['segfault'] } },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
      {
        text: '`main` prints only `no ticket`',
        when: { prints: ['no ticket'], omits: ['constructing'] },
        rightOn: ['gcc4', 'gcc', 'clang', 'vs2013', 'bcc'],
      },
    ],
    explanation:
      'An `operator new` marked `throw()` or `noexcept` reports failure with null. Every compiler must then test the result and skip the constructor.',
  },
  notes: [
    {
      on: 'call',
      at: 'operator new',
      text: '`throw()` does more than promise here: it tells the compiler that null is a possible answer.',
    },
    {
      on: 'new-null',
      text: 'So the result is tested, and no `Ticket` is built. This is the portable way for a class to answer with null.',
    },
    { on: 'statement', at: 'if (!ticket)', text: 'The null is passed on, and each caller must test for it.' },
  ],
} satisfies LessonText;
