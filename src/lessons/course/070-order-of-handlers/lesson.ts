import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'The order of handlers',
  goal: 'See how the search chooses when more than one handler fits.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'A `CardExpired` is thrown. What is printed?',
    choices: [
      {
        text: '`payment failed`',
        when: { prints: ['payment failed'], omits: ['new card'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: '`ask for a new card`', when: { prints: ['new card'], omits: ['payment failed'] } },
      { text: 'Both lines', when: { prints: ['payment failed', 'new card'] } },
      { text: 'Nothing: it does not compile', when: { outcome: ['compile-error'] } },
    ],
    explanation:
      'Handlers are tried from the top, and the first that fits wins, even if a later one fits better. Put derived classes before their bases.',
  },
  notes: [
    { on: 'search-handler', text: '`OutOfStock` is no relative of `CardExpired`, so the search moves down.' },
    {
      on: 'search-handler',
      nth: 2,
      text: 'A `CardExpired` is a `PaymentError`. That is good enough, and the exact match below is never looked at.',
    },
    { on: 'catch', text: 'The last handler can never run, which earns only a warning. Swap the two and run again.' },
  ],
} satisfies LessonText;
