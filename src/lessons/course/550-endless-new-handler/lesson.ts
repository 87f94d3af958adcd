import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'A handler with nothing left to give',
  goal: 'Find the bug that CERT rule OOP56-CPP warns of, in a handler that passes every test with a small request.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Even without the cache there is no room for `video`. What happens?',
    choices: [
      { text: '`new` throws after one retry', when: { prints: ['bad_alloc'] } },
      { text: 'The cache is freed twice', when: { finding: 'double-free' } },
      {
        text: '`new` never returns',
        when: { outcome: ['limit'], finding: 'handler-contract' },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
    ],
    explanation:
      'To `operator new`, a handler that returns is saying “try again”, and the loop has no limit. A handler must free memory, change the handler, throw or end the program.',
  },
  notes: [
    {
      on: 'free',
      text: 'The first call does real work. With a smaller request this would be the end of it, and the test would pass.',
    },
    { on: 'call-handler', nth: 2, text: '`cache` is null by now, so this call has nothing to free.' },
    {
      on: 'handler-returned',
      nth: 2,
      text: 'It returns all the same. Nothing has changed, so every round from here on is the same as this one.',
    },
  ],
} satisfies LessonText;
