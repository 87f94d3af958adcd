import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'Changing what MFC throws',
  goal: 'Install a standard new handler and an MFC one, and see which of them MFC’s `operator new` asks.',
  compilers: ['vs2013-mfc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Which handler is called?',
    choices: [
      { text: 'The standard one', when: { prints: ['standard'], omits: ['MFC'] } },
      { text: 'The MFC one', when: { prints: ['MFC', 'bad_alloc'], omits: ['standard'] }, rightOn: ['vs2013-mfc'] },
      { text: 'The standard one, then the MFC one', when: { prints: ['standard', 'MFC'] } },
    ],
    explanation:
      'MFC’s `operator new` keeps a handler of its own, and only `AfxSetNewHandler` changes it. `std::set_new_handler` has no effect on it.',
  },
  notes: [
    {
      on: 'set-handler',
      about: 'mfc_handler',
      text: 'This replaces MFC’s default handler, which is what throws the `CMemoryException*`.',
    },
    {
      on: 'set-handler',
      about: 'standard_handler',
      text: 'This one is installed last, but in a slot that MFC never reads.',
    },
    {
      on: 'catch',
      text: '`bad_alloc` at last, but for the whole program: MFC’s own code, which expects its pointer, will now miss it.',
    },
  ],
} satisfies LessonText;
