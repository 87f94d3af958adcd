import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Standard code in an MFC program',
  goal: 'Link correct standard code with MFC, and see whether it still handles a failed `new`. Here `main` stands for a window-message handler.',
  compilers: ['vs2013-mfc', 'vs2013'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The request cannot be met. What happens?',
    choices: [
      { text: 'The handler prints `image too large`', when: { prints: ['image too large'] }, rightOn: ['vs2013'] },
      {
        text: 'A box says “Out of memory.”',
        when: { reports: 'Out of memory.', omits: ['too large'] },
        rightOn: ['vs2013-mfc'],
      },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'MFC is older than `bad_alloc`, and replaces `operator new` with one that throws a `CMemoryException*`. Without MFC, the same compiler runs the handler.',
  },
  notes: [
    {
      on: 'allocation-failed',
      text: 'Nothing in this file mentions MFC. Which `operator new` runs is settled by the linker.',
    },
    {
      on: 'search-handler',
      compilers: ['vs2013-mfc'],
      text: 'MFC’s exceptions are unrelated to `std::exception`, so this handler can never fire.',
    },
    {
      on: 'dialog',
      compilers: ['vs2013-mfc'],
      text: 'MFC catches it around the message handler, and the application goes on with the job half done. Elsewhere it would terminate.',
    },
    {
      on: 'catch',
      compilers: ['vs2013'],
      text: 'This is the standard behaviour. Compare shows where the MFC build leaves it.',
    },
  ],
} satisfies LessonText;
