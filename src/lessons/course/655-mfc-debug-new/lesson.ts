import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'nothrow meets DEBUG_NEW',
  goal: 'Add the line that MFC’s wizard puts at the top of its source files, and try `nothrow` again: first without MFC, then with it.',
  compilers: ['vs2013', 'vs2013-mfc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'In an MFC build, `new` is now a macro. What happens on the selected compiler?',
    choices: [
      { text: '`pixels` is null', when: { prints: ['null'] }, rightOn: ['vs2013'] },
      { text: 'A box says “Out of memory.”', when: { reports: 'Out of memory' } },
      { text: 'It does not compile', when: { outcome: ['compile-error'] }, rightOn: ['vs2013-mfc'] },
    ],
    explanation:
      '`DEBUG_NEW` expands to `new (file, line)`, which leaves no place for `(std::nothrow)`. This is the likely cause of reports that `nothrow` does not work with MFC.',
  },
  notes: [
    {
      on: 'allocation-failed',
      compilers: ['vs2013'],
      text: 'Without MFC there is no macro, and the line means what it says. Now try it with MFC.',
    },
  ],
} satisfies LessonText;
