import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'Fail every allocation in turn',
  goal: 'Test a class on the paths that ordinary runs never take. Here the second allocation is made to fail; Sweep tries each in turn.',
  compilers: ['gcc', 'clang', 'vs2022'],
  failAlloc: 2,
  question: {
    prompt: 'The allocation for `mask` fails. What happens to the block in `pixels`?',
    choices: [
      { text: '`~Image` frees it', when: { prints: ['~Image'], finding: 'none' } },
      { text: 'It leaks', when: { prints: ['no image'], finding: 'leak' }, rightOn: ['gcc', 'clang', 'vs2022'] },
      { text: 'The failed `new` frees it', when: { omits: ['~Image'], finding: 'none' } },
    ],
    explanation:
      'The constructor did not finish, so `~Image` never runs, and a pointer member frees nothing by itself. Open Sweep: failing the first allocation is harmless, and only the second leaks.',
  },
  notes: [
    {
      on: 'allocate',
      text: 'Only `~Image` knows how to free this block, and it will run only if the constructor finishes.',
    },
    { on: 'allocation-failed', text: 'There is plenty of memory. This failure is injected, as a test would do it.' },
    {
      on: 'catch',
      text: 'The block is lost. Let two `std::vector<char>` members own the memory instead, and Sweep finds no leak.',
    },
  ],
} satisfies LessonText;
