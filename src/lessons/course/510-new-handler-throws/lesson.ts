import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'A new handler that throws',
  goal: 'Use a reserve for a clean finish: the handler frees it and then throws an exception of its own.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler frees enough for `filter`, but then throws. What is printed?',
    choices: [
      { text: '`filtered`: the retry succeeds', when: { prints: ['filtered'] } },
      {
        text: '`work saved`',
        when: { prints: ['work saved'], omits: ['filtered'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Nothing: a new handler must not throw', when: { outcome: ['abort'] } },
    ],
    explanation:
      'A new handler may throw `bad_alloc` or a class derived from it, and that ends the loop with no retry. The freed reserve is then there for the code that recovers.',
  },
  notes: [
    {
      on: 'free',
      text: 'A retry would spend the reserve on ordinary work, and nobody can say how long it would last.',
    },
    {
      on: 'throw',
      text: 'The exception passes out through `operator new`. Code that catches only `bad_alloc` would catch it too.',
    },
    {
      on: 'allocate',
      at: 'backup',
      text: 'Saving needs memory as well, and this is what the reserve was kept for. `main` then returns normally.',
    },
  ],
} satisfies LessonText;
