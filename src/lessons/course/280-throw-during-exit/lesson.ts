import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A throw while terminating',
  goal: 'See the risk in calling `exit` from a terminate handler: it runs destructors, and one of them may throw.',
  compilers: ['gcc4', 'vs2013', 'gcc', 'clang'],
  question: {
    prompt: 'The handler calls `exit`, and `~Journal` throws. How often does the handler run?',
    choices: [
      { text: 'Once, and the program exits with 2', when: { exitCode: 2 } },
      {
        text: 'Once, and the program aborts',
        when: { outcome: ['abort'], prints: ['call 1'], omits: ['call 2'] },
        rightOn: ['gcc4', 'vs2013'],
      },
      { text: 'Twice', when: { prints: ['call 1', 'call 2'] }, rightOn: ['gcc', 'clang'] },
    ],
    explanation:
      'Under C++98 rules the exception escapes from the handler, and `terminate` traps it and aborts. Since C++11 it hits the destructor’s `noexcept` first, which calls `terminate` again.',
  },
  notes: [
    { on: 'exit', text: '`exit` runs more of the program’s code, just when the program is known to be in trouble.' },
    { on: 'throw', nth: 2, text: 'A second exception, thrown while the handler for the first is still on the stack.' },
    {
      on: 'abort',
      compilers: ['gcc4', 'vs2013'],
      text: 'This is no optimisation: `terminate` traps whatever escapes from its handler, and aborts.',
    },
    {
      on: 'call-handler',
      nth: 2,
      compilers: ['gcc', 'clang'],
      text: 'The handler is entered again. Without the counter it would call `exit` twice, which is undefined.',
    },
  ],
} satisfies LessonText;
