import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'Breaking a noexcept promise',
  goal: 'See what `noexcept` does to an exception for which a handler is waiting.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`save` is `noexcept`, but what it calls throws. What happens?',
    choices: [
      { text: 'It does not compile', when: { outcome: ['compile-error'] } },
      { text: '`main` catches the exception', when: { prints: ['caught'] } },
      { text: 'The exception is dropped and `main` goes on', when: { prints: ['saved'] } },
      { text: 'The program aborts', when: { outcome: ['abort'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      '`noexcept` is enforced when the program runs, not when it is compiled. An exception that tries to leave such a function calls `std::terminate`, whatever handlers lie beyond.',
  },
  notes: [
    {
      on: 'call',
      about: 'save',
      text: 'A `noexcept` function may call one that throws. It is then up to it to catch.',
    },
    { on: 'barrier', text: 'The search ends here. The handler in `main` would fit, but it is never asked.' },
    {
      on: 'terminate',
      text: 'Callers rely on the promise and may have no clean-up code at all, so it is not safe to go on.',
    },
  ],
} satisfies LessonText;
