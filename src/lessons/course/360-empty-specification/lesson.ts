import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'throw(), then and now',
  goal: 'See how the empty list changed its meaning between C++98 (GCC 4.4) and C++17 (GCC 12).',
  compilers: ['gcc4', 'gcc'],
  question: {
    prompt: '`close_file` is `throw()`, and throws. Which handlers run?',
    choices: [
      { text: '`unexpected`, then `terminate`', when: { prints: ['unexpected', 'terminate'] }, rightOn: ['gcc4'] },
      { text: 'Only `terminate`', when: { prints: ['terminate'], omits: ['unexpected'] }, rightOn: ['gcc'] },
      { text: 'Only `unexpected`', when: { prints: ['unexpected'], omits: ['terminate'] } },
    ],
    explanation:
      'In C++98 `throw()` is a list with nothing on it, so breaking it calls `unexpected`. In C++17 it is another spelling of `noexcept`, which goes straight to `terminate`.',
  },
  notes: [
    { on: 'barrier', text: 'Under either rule, nothing gets out of this function.' },
    {
      on: 'call-handler',
      about: 'on_unexpected',
      compilers: ['gcc4'],
      text: 'The handler gets its chance, but an empty list allows nothing that it could throw.',
    },
    {
      on: 'terminate',
      compilers: ['gcc'],
      text: 'C++17 took `unexpected` out of the language. GCC’s library still lets you install a handler, to no effect here.',
    },
    { on: 'call-handler', about: 'on_terminate', text: 'Both roads end here. In new code, write `noexcept`.' },
  ],
} satisfies LessonText;
