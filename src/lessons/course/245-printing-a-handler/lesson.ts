import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'Printing a handler’s address',
  goal: 'Check whether printing two function pointers can tell you if they are the same.',
  compilers: ['gcc', 'clang', 'gcc4', 'vs2013', 'bcc'],
  question: {
    prompt: 'What is printed for the two handlers?',
    choices: [
      { text: 'Two addresses', when: { prints: ['old: 0', 'new: 0', 'different'] }, rightOn: ['vs2013', 'bcc'] },
      { text: '`0`, then `1`', when: { prints: ['old: 0\n', 'new: 1\n'] } },
      {
        text: '`1`, then `1`',
        when: { prints: ['old: 1\n', 'new: 1\n', 'different'] },
        rightOn: ['gcc', 'clang', 'gcc4'],
      },
    ],
    explanation:
      'A standard stream has no `<<` for function pointers, so it converts them to `bool` and every function prints as 1. Visual C++ and Borland print the address as an extension.',
  },
  notes: [
    { on: 'set-handler', text: '`old` receives the runtime’s default handler, which is a real function and not null.' },
    {
      on: 'statement',
      at: 'new: ',
      compilers: ['gcc', 'clang', 'gcc4'],
      text: 'That 1 is `true`, not an address. It says only that the pointer is not null.',
    },
    {
      on: 'statement',
      at: 'new: ',
      compilers: ['vs2013', 'bcc'],
      text: 'This compiler lets a function pointer become a `void*`, so the address is printed.',
    },
    { on: 'statement', at: 'old !=', text: 'To learn whether two handlers are the same, compare the pointers.' },
  ],
} satisfies LessonText;
