import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'Matching a handler by type',
  goal: 'Compare the way a handler is chosen with the way an argument is passed to a function.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'Which handler catches `throw "jammed"`?',
    choices: [
      { text: '`catch (std::string)`', when: { prints: ['a string'] } },
      { text: '`catch (bool)`', when: { prints: ['a bool'] } },
      { text: '`catch (char*)`', when: { prints: ['a pointer'] } },
      { text: '`catch (...)`', when: { prints: ['something else'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      'A string literal is thrown as a `const char*`. A handler accepts the same type, a public base or a few safe pointer conversions, and never calls a converting constructor.',
  },
  notes: [
    { on: 'throw', text: 'The type of the exception is settled here, by the expression alone: `const char*`.' },
    {
      on: 'search-handler',
      text: 'A function that takes a `std::string` would accept this argument. A handler does not.',
    },
    {
      on: 'search-handler',
      nth: 2,
      text: 'Nor are there built-in conversions: no pointer to `bool`, no `char` to `int`, no `int` to `double`.',
    },
    { on: 'search-handler', nth: 3, text: 'A handler may add `const` to what is pointed at, but never take it away.' },
    { on: 'catch', text: '`catch (...)` takes anything, at a price: it has no name for what it caught.' },
  ],
} satisfies LessonText;
