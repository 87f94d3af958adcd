import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'An operator new that returns null',
  goal: 'See what a new-expression does when a class’s own `operator new` returns null without warning.',
  compilers: ['gcc4', 'gcc', 'vs2013', 'bcc'],
  question: {
    prompt: 'The pool is empty, so `operator new` returns null. What happens?',
    choices: [
      { text: '`main` prints `no ticket`', when: { prints: ['no ticket'] }, rightOn: ['vs2013', 'bcc'] },
      { text: '`new` throws `std::bad_alloc`', when: { reports: 'bad_alloc' } },
      {
        text: 'The constructor runs, and crashes',
        when: { outcome: ['segfault'], prints: ['constructing'] },
        rightOn: ['gcc4', 'gcc'],
      },
    ],
    explanation:
      'An `operator new` that may throw must never return null, so this is undefined behaviour. GCC trusts the rule and builds at address 0, while Visual C++ and Borland check anyway.',
  },
  notes: [
    {
      on: 'call',
      at: 'operator new',
      text: '`new Ticket` first calls this function for memory, and then the constructor on whatever it returned.',
    },
    {
      on: 'new-null',
      compilers: ['gcc4', 'gcc'],
      text: 'This `operator new` is not marked `throw()`, so GCC assumes that it would have thrown, and does not test.',
    },
    {
      on: 'statement',
      at: 'seat = 1',
      compilers: ['gcc4', 'gcc'],
      text: '`this` is null. Printing worked because it touched no member; this write does.',
    },
    {
      on: 'new-null',
      compilers: ['vs2013', 'bcc'],
      text: 'This compiler tests the result and skips the constructor. The bug stays hidden until the code meets GCC.',
    },
  ],
} satisfies LessonText;
