import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A destructor that throws',
  goal: 'Run one program under the rules of C++98 and of C++11, and see whether a destructor’s exception can be caught.',
  compilers: ['gcc', 'gcc4', 'clang', 'vs2013', 'vs2022'],
  question: {
    prompt: '`file` goes out of scope normally, and its destructor throws. What happens?',
    choices: [
      { text: 'The handler catches it', when: { prints: ['caught'] }, rightOn: ['gcc4', 'vs2013'] },
      { text: 'The program aborts', when: { outcome: ['abort'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
      { text: 'It does not compile', when: { outcome: ['compile-error'] } },
    ],
    explanation:
      'Since C++11 a destructor is `noexcept` unless it says otherwise, so the throw terminates. In C++98, and in Visual C++ 2013, it is an ordinary exception.',
  },
  notes: [
    { on: 'destroy', about: 'file', text: 'Nothing has gone wrong so far. This is the ordinary end of a scope.' },
    {
      on: 'barrier',
      compilers: ['gcc', 'clang', 'vs2022'],
      text: 'Nobody wrote this `noexcept`: destructors get it by default. `noexcept(false)` would remove it.',
    },
    {
      on: 'terminate',
      compilers: ['gcc', 'clang', 'vs2022'],
      text: 'Old code that threw from destructors still compiles, but ends here. Compare it with GCC 4.4.',
    },
    {
      on: 'catch',
      compilers: ['gcc4', 'vs2013'],
      text: 'Caught, but the rest of the destructor was skipped: the handle is never released.',
    },
  ],
} satisfies LessonText;
