import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'The same list on Visual C++',
  goal: 'Take a program that relies on `set_unexpected` to another compiler. Compare shows the step at which the two part.',
  compilers: ['vs2013', 'vs2022', 'gcc', 'gcc4'],
  std: 'c++98',
  question: {
    prompt: '`load` breaks its list, and an unexpected handler is installed. What is printed?',
    choices: [
      {
        text: '`translating`, then `I/O error`',
        when: { prints: ['translating', 'I/O error'] },
        rightOn: ['gcc', 'gcc4'],
      },
      { text: '`translating`, then `timeout`', when: { prints: ['translating', 'timeout'] } },
      { text: 'Only `timeout`', when: { prints: ['timeout'], omits: ['translating'] }, rightOn: ['vs2013', 'vs2022'] },
    ],
    explanation:
      'Visual C++ accepts a list of types but does not enforce it, so the unexpected handler never runs. GCC follows the standard, and the same source takes another path.',
  },
  notes: [
    {
      on: 'set-handler',
      text: 'Installing the handler works everywhere, which proves nothing about whether it will be called.',
    },
    {
      on: 'barrier',
      compilers: ['vs2013', 'vs2022'],
      text: 'Visual C++ generates no check here. The only hint is warning C4290.',
    },
    {
      on: 'barrier',
      compilers: ['gcc', 'gcc4'],
      text: 'GCC checks the list. This is the step at which Visual C++ goes another way.',
    },
    {
      on: 'catch',
      at: 'const Timeout',
      compilers: ['vs2013', 'vs2022'],
      text: 'A caller that trusted the list would have had no handler for this.',
    },
  ],
} satisfies LessonText;
