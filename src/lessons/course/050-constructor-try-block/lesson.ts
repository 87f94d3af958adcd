import type { LessonText } from '../../lesson';

export default {
  chapter: 'Unwinding',
  title: 'A try block around a constructor',
  goal: 'Learn what a constructor can do about an exception from one of its own members.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'The handler in `Session` does not throw. What does `main` see?',
    choices: [
      { text: 'A session that is ready to use', when: { prints: ['session ready'] } },
      {
        text: 'The same exception',
        when: { prints: ['Session saw 503', 'main caught 503'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Nothing: the program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'The handler of a constructor’s function-try-block cannot repair the object, whose members are already gone. Reaching its end rethrows the exception.',
  },
  notes: [
    {
      on: 'search-handler',
      text: 'A `try` before the colon covers the member initialisers, which a `try` in the body cannot reach.',
    },
    {
      on: 'catch',
      text: 'Here the constructor may log the error or throw a different one. It may not use its members.',
    },
    {
      on: 'throw',
      nth: 2,
      text: 'No `throw;` is written here. The compiler adds it, because returning would hand `main` a session with no socket.',
    },
  ],
} satisfies LessonText;
