import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Microsoft’s own new handler',
  goal: 'Step through Visual C++’s `operator new`, whose `_set_new_handler` takes a function that is told the size and gives an answer.',
  compilers: ['vs2013', 'vs2022', 'vc6'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler returns 0. What does `new` do?',
    choices: [
      { text: 'It tries again, without end', when: { outcome: ['limit'] } },
      { text: 'It throws `bad_alloc`', when: { prints: ['1500 MB', 'bad_alloc'] }, rightOn: ['vs2013', 'vs2022'] },
      { text: 'It returns null', when: { prints: ['1500 MB', 'null'] }, rightOn: ['vc6'] },
    ],
    explanation:
      'This kind of handler returns non-zero for “try again” and 0 for “give up”. `operator new` then throws, or in Visual C++ 6 returns null.',
  },
  notes: [
    {
      on: 'call-handler',
      text: '`operator new` calls the handler through the runtime’s `_callnewh`, and passes the size along.',
    },
    { on: 'handler-returned', text: '`_callnewh` only hands the 0 back. It throws nothing itself.' },
    { on: 'throw', compilers: ['vs2013', 'vs2022'], text: 'The `throw` is in `operator new`.' },
    {
      on: 'statement',
      at: 'if (!video)',
      compilers: ['vc6'],
      text: 'The loop is the same as in later versions, but it ends with null.',
    },
  ],
} satisfies LessonText;
