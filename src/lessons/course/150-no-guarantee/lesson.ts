import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'No guarantee: a broken object',
  goal: 'See what state an object is left in when a member function is interrupted at its worst moment.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: '`resize` fails and the exception is caught. How does the program go on?',
    choices: [
      { text: 'All is well: the old block is still there', when: { outcome: ['exit'], finding: 'none' } },
      { text: 'The old block leaks', when: { finding: 'leak' } },
      { text: 'The old block is freed twice', when: { finding: 'double-free' }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      '`resize` gives up the old block before it has a new one, so the throw leaves `data` dangling. Allocate first, and change the object only once nothing can fail.',
  },
  notes: [
    {
      on: 'free',
      text: 'From here until the assignment, `data` points to freed memory. That is harmless only if nothing throws.',
    },
    { on: 'throw', text: '`new` does not return, so the assignment to `data` never happens.' },
    {
      on: 'destroy',
      about: 'buffer',
      text: 'Catching the exception did not mend the object. It cannot even be destroyed safely.',
    },
  ],
} satisfies LessonText;
