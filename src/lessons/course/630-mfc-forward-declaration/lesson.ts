import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Catching without the MFC headers',
  goal: 'Try to keep a portable file free of `<afx.h>` by only declaring the exception class.',
  compilers: ['gcc', 'clang'],
  question: {
    prompt: '`CMemoryException` is declared but not defined. What happens?',
    choices: [
      { text: 'The `bad_alloc` handler runs', when: { prints: ['standard'] } },
      { text: 'The pointer handler runs', when: { prints: ['MFC'] } },
      { text: 'It does not compile', when: { outcome: ['compile-error'] }, rightOn: ['gcc', 'clang'] },
    ],
    explanation:
      'A handler may not name an incomplete type, or even a pointer or reference to one, because matching needs the full class. Whatever catches MFC’s exception depends on MFC’s headers.',
  },
  notes: [],
} satisfies LessonText;
