import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'A handler that knows when to stop',
  goal: 'Mend the endless loop with one line, and count the rounds that are left.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'How often is the handler called for this one request?',
    choices: [
      { text: 'Once', when: { prints: ['call 1', 'bad_alloc'], omits: ['call 2'] } },
      {
        text: 'Twice',
        when: { prints: ['call 2', 'bad_alloc'], omits: ['call 3'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Without end', when: { outcome: ['limit'] } },
    ],
    explanation:
      'The first call frees the cache and earns a retry. The second has nothing to free and throws, as the required behaviour of a new handler demands.',
  },
  notes: [
    {
      on: 'handler-returned',
      text: 'This return is honest: there is more memory than before. The handler is not told how much is needed.',
    },
    { on: 'call-handler', nth: 2, text: 'Being called again is how it learns that this was not enough.' },
    {
      on: 'throw',
      text: 'Return only if you freed something, and otherwise throw. That is all it takes to meet OOP56-CPP.',
    },
  ],
} satisfies LessonText;
