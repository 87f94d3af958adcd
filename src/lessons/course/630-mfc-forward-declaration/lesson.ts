import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Catching without the MFC headers',
  goal: 'Write a handler for each kind of failure, and only declare MFC’s class where `<afx.h>` is missing. Try it with MFC and without.',
  compilers: ['vs2013-mfc', 'gcc', 'clang'],
  heap: 1_000_000_000,
  question: {
    prompt: '`new` fails. What happens on the selected compiler?',
    choices: [
      { text: 'The `bad_alloc` handler runs', when: { prints: ['standard'] } },
      { text: 'The pointer handler runs', when: { prints: ['MFC'] }, rightOn: ['vs2013-mfc'] },
      { text: 'It does not compile', when: { outcome: ['compile-error'] }, rightOn: ['gcc', 'clang'] },
    ],
    explanation:
      'A handler may not name an incomplete type, or even a pointer or reference to one, because matching needs the full class. Whatever catches MFC’s exception depends on MFC’s headers.',
  },
  notes: [
    {
      on: 'search-handler',
      nth: 2,
      compilers: ['vs2013-mfc'],
      text: 'To test this handler, the runtime needs the type information that comes with the definition in `<afx.h>`.',
    },
    {
      on: 'catch',
      compilers: ['vs2013-mfc'],
      text: 'With MFC all is well. Now try GCC, which sees only `class CMemoryException;`.',
    },
  ],
} satisfies LessonText;
