import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Catching what MFC throws',
  goal: 'Write the handler that does catch a failed `new` under MFC.',
  compilers: ['vs2013-mfc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Which handler runs?',
    choices: [
      { text: '`catch (CMemoryException&)`', when: { prints: ['by reference'] } },
      { text: '`catch (CMemoryException*)`', when: { prints: ['by pointer'] }, rightOn: ['vs2013-mfc'] },
      { text: 'Neither: MFC shows its box', when: { reports: 'Out of memory' } },
    ],
    explanation:
      'MFC throws a pointer, and a pointer is a different type from what it points to. Only a handler for a pointer to `CMemoryException`, or to one of its bases, can name it.',
  },
  notes: [
    { on: 'throw', text: 'The exception object is just the pointer. The `CMemoryException` itself lives elsewhere.' },
    { on: 'search-handler', text: 'The usual advice, to catch by reference, fails here. So would catching by value.' },
    {
      on: 'statement',
      at: 'Delete',
      text: 'By MFC’s convention the handler calls `Delete()`, and never uses `delete`.',
    },
  ],
} satisfies LessonText;
