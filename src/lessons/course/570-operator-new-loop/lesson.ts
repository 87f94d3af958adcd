import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Write the operator new loop',
  goal: 'Replace the global `operator new` with one that keeps the standard’s contract, and see what that contract can promise.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler unsets itself and frees nothing. How many attempts does the array get?',
    choices: [
      { text: 'One', when: { prints: ['failed', 'bad_alloc'], omits: ['handler\nfailed'] } },
      { text: 'Two', when: { prints: ['failed\nhandler\nfailed\nbad_alloc'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
      { text: 'There is no end to them', when: { outcome: ['limit'] } },
    ],
    explanation:
      'The loop tries, calls the handler if there is one, and throws if there is none. It guarantees the handler a turn, but it cannot guarantee memory.',
  },
  notes: [
    {
      on: 'call',
      at: 'operator new',
      text: 'The program asked for `new[]`. The library’s `operator new[]` passes the request to `operator new`, which is now ours.',
    },
    {
      on: 'statement',
      at: 'get_new_handler',
      text: 'Read the handler in every round, as it may have changed. In C++98, call `set_new_handler(0)` and put the result back.',
    },
    { on: 'allocation-failed', nth: 2, text: 'The handler returned, so the loop owes it another attempt.' },
    { on: 'throw', text: 'Never return null from this function: its callers do not check.' },
  ],
} satisfies LessonText;
