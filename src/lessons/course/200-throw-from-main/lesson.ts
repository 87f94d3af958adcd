import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A throw from main',
  goal: 'See what happens to local and static objects when no handler exists, and how each platform reports it.',
  compilers: ['gcc', 'clang', 'gcc4', 'vs2013', 'vs2022', 'bcc'],
  question: {
    prompt: 'Nothing catches the exception. Which files are closed?',
    choices: [
      { text: 'Both', when: { prints: ['closing draft', 'closing journal'] } },
      {
        text: 'Only the local `draft`',
        when: { prints: ['closing draft'], omits: ['closing journal'] },
        rightOn: ['bcc'],
      },
      { text: 'Only the static `journal`', when: { prints: ['closing journal'], omits: ['closing draft'] } },
      {
        text: 'Neither',
        when: { outcome: ['abort'], omits: ['closing'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'vs2013', 'vs2022'],
      },
    ],
    explanation:
      'With no handler, `terminate` calls `abort`, which destroys no statics. Whether the stack is unwound first is up to the compiler: Compare shows that of these only Borland does it.',
  },
  notes: [
    {
      on: 'no-handler',
      compilers: ['gcc', 'clang', 'gcc4', 'vs2013', 'vs2022'],
      text: 'The search failed, so unwinding never starts. A debugger would find the stack just as it was at the throw.',
    },
    {
      on: 'destroy',
      about: 'draft',
      compilers: ['bcc'],
      text: 'Borland unwinds even though nothing will catch. The standard allows both ways.',
    },
    {
      on: 'terminate',
      text: '`std::terminate` is where exception handling gives up. It calls a handler, and the default one aborts.',
    },
    { on: 'abort', text: '`abort` ends the process on the spot. Only a normal exit would have closed `journal`.' },
  ],
} satisfies LessonText;
