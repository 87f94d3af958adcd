import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Containers under MFC',
  goal: 'Find out whether you escape MFC’s `operator new` by never writing `new`.',
  compilers: ['vs2013-mfc', 'vs2013'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The vector cannot get its memory. What happens?',
    choices: [
      { text: '`bad_alloc` is caught', when: { prints: ['bad_alloc'] }, rightOn: ['vs2013'] },
      { text: 'The vector is left empty, with no error', when: { prints: ['size 0'] } },
      { text: 'Something else is thrown', when: { prints: ['something else'] }, rightOn: ['vs2013-mfc'] },
    ],
    explanation:
      '`vector`, `string` and `make_shared` all get their memory from the global `operator new`. Under MFC they therefore throw a `CMemoryException*` too.',
  },
  notes: [
    { on: 'allocation-failed', text: 'There is no `new` in this file, but there is one inside `std::allocator`.' },
    {
      on: 'search-handler',
      at: 'bad_alloc',
      compilers: ['vs2013-mfc'],
      text: 'The vector passes on whatever `operator new` threw. It does not turn that into `bad_alloc`.',
    },
    {
      on: 'catch',
      at: 'catch (...)',
      compilers: ['vs2013-mfc'],
      text: 'Containers still free their memory correctly. It is only the type in your handlers that has to change.',
    },
    { on: 'catch', at: 'bad_alloc', compilers: ['vs2013'], text: 'Without MFC, the same request ends in `bad_alloc`.' },
  ],
} satisfies LessonText;
