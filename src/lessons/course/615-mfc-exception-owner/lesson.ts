import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Who owns the CMemoryException?',
  goal: 'Find out what it costs to catch MFC’s memory exception and never call `Delete()`.',
  compilers: ['vs2013-mfc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Two failures are caught, and neither exception is deleted. What is the result?',
    choices: [
      { text: 'Two objects, and both leak', when: { prints: ['two objects'], finding: 'leak' } },
      { text: 'Two objects, and MFC frees them', when: { prints: ['two objects'], finding: 'none' } },
      { text: 'One object, and no leak', when: { prints: ['one object'], finding: 'none' }, rightOn: ['vs2013-mfc'] },
    ],
    explanation:
      'MFC throws the address of one global `CMemoryException` every time, so nothing leaks. Most other MFC exceptions are on the heap, and do need `Delete()`.',
  },
  notes: [
    {
      on: 'throw',
      text: 'With memory exhausted, `new CMemoryException` could fail too. So MFC has one ready in advance.',
    },
    {
      on: 'handler-end',
      text: 'Only the thrown pointer dies here. `Delete()` would do nothing to this object, and `delete` would be a bug.',
    },
    { on: 'throw', nth: 2, text: 'The same address as before.' },
  ],
} satisfies LessonText;
