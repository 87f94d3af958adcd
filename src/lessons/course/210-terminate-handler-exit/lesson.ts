import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A terminate handler that exits',
  goal: 'Install your own last step with `std::set_terminate`, and see what `exit` cleans up from there.',
  compilers: ['gcc', 'clang', 'gcc4', 'vs2013'],
  question: {
    prompt: 'The handler calls `exit`. Which files are closed?',
    choices: [
      { text: 'Both', when: { prints: ['closing draft', 'closing journal'] } },
      { text: 'Only the local `draft`', when: { prints: ['closing draft'], omits: ['closing journal'] } },
      {
        text: 'Only the static `journal`',
        when: { prints: ['giving up', 'closing journal'], omits: ['closing draft'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'vs2013'],
      },
      { text: 'Neither', when: { omits: ['closing'] } },
    ],
    explanation:
      '`exit` destroys static and global objects. It does not unwind the stack, so local objects are abandoned.',
  },
  notes: [
    {
      on: 'set-handler',
      text: 'A terminate handler takes nothing and returns nothing. There is one for the whole program.',
    },
    {
      on: 'call-handler',
      text: '`give_up` replaces the default handler and its message. It runs on top of `main`, which is still on the stack.',
    },
    {
      on: 'destroy',
      about: 'journal',
      text: '`exit` runs the destructors of statics, as a return from `main` would. Nobody runs the one for `draft`.',
    },
  ],
} satisfies LessonText;
