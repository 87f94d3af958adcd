import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'Rethrowing by name',
  goal: 'Find out whether `throw error;` is just a longer way to write `throw;`.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`fetch` catches a `Timeout` by reference and throws `error`. Which handler in `main` runs?',
    choices: [
      { text: 'The one for `Timeout`', when: { prints: ['try again'] } },
      { text: 'The one for `Error`', when: { prints: ['give up'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
      { text: 'Neither: two exceptions mean terminate', when: { outcome: ['abort'] } },
    ],
    explanation:
      '`throw error;` makes a new exception, copied from the declared type of `error`. The `Timeout` part is sliced away.',
  },
  notes: [
    {
      on: 'throw',
      nth: 2,
      text: 'This is a second object, and only an `Error`: `throw` looks at the declared type, never the dynamic one.',
    },
    { on: 'search-handler', about: 'main', text: 'The handler that was written for this failure no longer fits.' },
    {
      on: 'handler-end',
      text: 'The `Timeout` dies as its handler is left. It had been caught, so throwing another was allowed.',
    },
  ],
} satisfies LessonText;
