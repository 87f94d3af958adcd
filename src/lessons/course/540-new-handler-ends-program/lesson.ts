import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'A handler that ends the program',
  goal: 'Weigh the bluntest choice that a new handler has, by seeing what it skips.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler calls `exit`. Is the document saved?',
    choices: [
      { text: 'Yes: `exit` runs its destructor', when: { prints: ['saved'], omits: ['bad_alloc'] } },
      { text: 'Yes, and `bad_alloc` is caught too', when: { prints: ['saved', 'bad_alloc'] } },
      { text: 'No', when: { exitCode: 3, omits: ['saved'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      'Ending the program, by `exit`, `abort` or `terminate`, is one of a new handler’s legal choices. But none of them unwinds the stack, so throwing is kinder to local objects.',
  },
  notes: [
    {
      on: 'statement',
      at: 'Document document',
      text: 'This object saves its contents in its destructor, and so depends on its scope being left.',
    },
    {
      on: 'call-handler',
      text: 'The handler runs in the middle of some `new`, and cannot know what its callers were doing.',
    },
    {
      on: 'exit',
      text: 'No exception, so no unwinding and no `catch`. Replace `exit` with `throw std::bad_alloc()` and the document is saved.',
    },
  ],
} satisfies LessonText;
