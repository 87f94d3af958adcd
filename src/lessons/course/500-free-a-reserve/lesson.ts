import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Free a reserve and retry',
  goal: 'See what `operator new` does between running out of memory and giving up.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The heap holds 1 GB, and 900 MB are in use. What happens to the request for `copy`?',
    choices: [
      { text: 'It throws `bad_alloc` at once', when: { prints: ['out of memory'], omits: ['releasing'] } },
      { text: 'The handler runs, then it throws', when: { prints: ['releasing', 'out of memory'] } },
      {
        text: 'The handler runs, then it succeeds',
        when: { prints: ['releasing', 'got the copy'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
    ],
    explanation:
      '`operator new` is a loop: try, call the new handler, try again. The caller never learns that the first attempt failed.',
  },
  notes: [
    { on: 'allocate', text: 'Before `main` starts, 400 MB are set aside for an emergency.' },
    {
      on: 'allocation-failed',
      text: 'Only 100 MB are free. Nothing is thrown yet, because a new handler is installed.',
    },
    { on: 'free', text: 'The handler gives the reserve back. It can do that only once, so it also unsets itself.' },
    {
      on: 'allocate',
      at: 'char* copy',
      text: 'Returning from the handler means “try again”. The request now fits where the reserve was.',
    },
  ],
} satisfies LessonText;
