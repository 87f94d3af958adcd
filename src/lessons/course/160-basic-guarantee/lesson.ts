import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'The basic guarantee',
  goal: 'Learn what is left of an operation that fails half way but leaks nothing and breaks nothing.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'The cart holds one price. `add_all` throws at the third of four more. How many does it hold then?',
    choices: [
      { text: '1: the call is undone', when: { prints: ['items: 1'] } },
      { text: '3: the call is half done', when: { prints: ['items: 3'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
      { text: '4: only the bad price is left out', when: { prints: ['items: 4'] } },
    ],
    explanation:
      'Unwinding destroys objects, but it does not undo assignments. The basic guarantee promises a valid object and no leak, and says nothing about the value.',
  },
  notes: [
    {
      on: 'statement',
      at: 'push_back',
      text: 'This changes the caller’s cart before the other prices have been checked.',
    },
    { on: 'throw', text: 'Two prices are in. The last one will never be looked at.' },
    {
      on: 'catch',
      text: 'The cart is safe to read, change or destroy. But calling again would add 20 and 30 a second time.',
    },
  ],
} satisfies LessonText;
