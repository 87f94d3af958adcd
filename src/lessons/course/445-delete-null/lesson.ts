import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'Deleting after a failed new',
  goal: 'Find out whether a class’s `operator delete[]` has to cope with a null pointer.',
  compilers: ['bcc', 'gcc4', 'vs2013', 'gcc', 'clang'],
  question: {
    prompt: '`new[]` gave null, and `main` deletes it anyway. What happens?',
    choices: [
      { text: 'The program crashes', when: { outcome: ['segfault'] } },
      {
        text: 'Nothing is called',
        when: { outcome: ['exit'], omits: ['delete[]', '~Seat'] },
        rightOn: ['gcc4', 'vs2013', 'gcc', 'clang'],
      },
      {
        text: 'Only `operator delete[]` is called',
        when: { prints: ['delete[]'], omits: ['~Seat'] },
        rightOn: ['bcc'],
      },
      { text: '`~Seat` runs three times', when: { prints: ['~Seat', '~Seat', '~Seat'] } },
    ],
    explanation:
      'Deleting null is always safe and runs no destructor. Whether `operator delete[]` is still called is up to the compiler, so write it to accept null.',
  },
  notes: [
    { on: 'new-null', text: 'No memory, so no seats are built and `row` is null.' },
    { on: 'statement', at: 'delete[] row', text: 'No test is needed before a `delete`.' },
    {
      on: 'call',
      at: 'operator delete[]',
      compilers: ['bcc'],
      text: 'Borland calls it all the same, with null. A pool that put this pointer on its free list would be corrupted.',
    },
  ],
} satisfies LessonText;
