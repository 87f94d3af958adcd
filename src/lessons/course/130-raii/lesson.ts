import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'Give every resource an owner',
  goal: 'Tie a lock and a heap object to local variables, the idiom called RAII, and throw through them.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`checkout` has no `try` and no `delete`. What is released?',
    choices: [
      {
        text: 'The order, then the lock',
        when: { prints: ['~Order', 'unlock', 'declined'], finding: 'none' },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'The lock, then the order', when: { prints: ['unlock', '~Order'] } },
      { text: 'Only the lock: the order leaks', when: { prints: ['unlock'], finding: 'leak' } },
    ],
    explanation:
      'Each resource belongs to a local object whose destructor releases it. That covers every way out of the function, in reverse order of acquisition.',
  },
  notes: [
    {
      on: 'allocate',
      text: 'The `Order` is on the heap as before, but its address goes straight to an owner on the stack.',
    },
    {
      on: 'destroy',
      about: 'order',
      text: 'Unlike a plain pointer, a `unique_ptr` has a destructor, and that deletes the `Order`.',
    },
    {
      on: 'destroy',
      about: 'lock',
      text: 'The lock was taken first and is released last, so it covers the whole life of the order.',
    },
  ],
} satisfies LessonText;
