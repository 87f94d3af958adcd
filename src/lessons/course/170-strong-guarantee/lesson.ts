import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'The strong guarantee',
  goal: 'Do the risky work on a copy and swap it in at the end, then see what a failure leaves behind.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'Again the cart holds one price and the third new one is bad. How many does it hold then?',
    choices: [
      { text: '0: its contents went into `draft`', when: { prints: ['items: 0'] } },
      { text: '3: the call is half done', when: { prints: ['items: 3'] } },
      { text: '1: as if there had been no call', when: { prints: ['items: 1'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      'The strong guarantee is all or nothing. Everything that can throw touches only `draft`, and the one step that changes the cart cannot throw.',
  },
  notes: [
    {
      on: 'statement',
      at: 'Prices draft',
      text: 'The copy is the cost of this guarantee. If copying fails, the cart has not been touched.',
    },
    { on: 'throw', text: 'The half-done work is all in `draft`. The `swap` that would publish it is never reached.' },
    {
      on: 'destroy',
      about: 'draft',
      text: 'Unwinding throws the draft away, and that is the whole rollback. Sweep shows that no failed allocation leaks.',
    },
  ],
} satisfies LessonText;
