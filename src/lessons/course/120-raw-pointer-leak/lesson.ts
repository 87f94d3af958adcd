import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'A throw between new and delete',
  goal: 'See what unwinding does for an object that only a plain pointer knows about.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`charge` throws. What becomes of the `Order`?',
    choices: [
      { text: 'Unwinding destroys and frees it', when: { prints: ['~Order'], finding: 'none' } },
      { text: 'It is freed without its destructor', when: { omits: ['~Order'], finding: 'none' } },
      { text: 'Nothing: it leaks', when: { omits: ['~Order'], finding: 'leak' }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      'Unwinding destroys local variables, and the local variable here is only a pointer. The `delete` is skipped like any other statement.',
  },
  notes: [
    { on: 'allocate', text: 'The `Order` is on the heap. All that `checkout` has on the stack is its address.' },
    {
      on: 'leave-frame',
      about: 'checkout',
      text: 'A pointer has no destructor. The only copy of the address goes with this frame.',
    },
    {
      on: 'catch',
      text: 'The error is handled, but no code can reach the `Order` any more. Each declined card loses another.',
    },
  ],
} satisfies LessonText;
