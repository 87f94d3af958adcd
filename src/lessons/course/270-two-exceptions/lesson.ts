import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'Two exceptions at once',
  goal: 'See why destructors should not throw even in C++98, which allows it.',
  compilers: ['gcc', 'clang', 'gcc4', 'vs2013'],
  std: 'c++98',
  question: {
    prompt: '`~File` throws while `Timeout` is unwinding the stack. Which handler runs?',
    choices: [
      { text: 'The one for `Timeout`, thrown first', when: { prints: ['timeout'], omits: ['disk full'] } },
      { text: 'The one for `DiskFull`, thrown last', when: { prints: ['disk full'], omits: ['timeout'] } },
      { text: 'Both, one after the other', when: { prints: ['disk full', 'timeout'] } },
      {
        text: 'Neither: the program aborts',
        when: { outcome: ['abort'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'vs2013'],
      },
    ],
    explanation:
      'If a destructor called by unwinding lets an exception out, `std::terminate` is called. A destructor may throw inside itself, but it must catch that too.',
  },
  notes: [
    {
      on: 'destroy',
      about: 'file',
      text: '`Timeout` has found its handler but has not arrived. This destructor runs on its way there.',
    },
    {
      on: 'throw',
      about: 'DiskFull',
      text: 'Two exceptions are now alive. That is still legal, as long as the second stays inside the destructor.',
    },
    {
      on: 'terminate',
      text: 'It did not. One stack cannot be unwound to two handlers, and C++ will not drop either error silently.',
    },
  ],
} satisfies LessonText;
