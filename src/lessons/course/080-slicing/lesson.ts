import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'By value or by reference',
  goal: 'See what one `&` changes about the object that a handler receives.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'The same kind of exception is caught twice. What do the two handlers print?',
    choices: [
      { text: '`disk full`, then `disk full`', when: { prints: ['disk full', 'disk full'] } },
      {
        text: '`some error`, then `disk full`',
        when: { prints: ['some error', 'disk full'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: '`some error`, then `some error`', when: { prints: ['some error', 'some error'] } },
    ],
    explanation:
      'Catching a base class by value copies only the base part, which is called slicing. A reference binds to the whole exception, so virtual calls reach the derived class.',
  },
  notes: [
    {
      on: 'catch',
      text: '`copy` is a new object, and a plain `Error`. The `DiskFull` still exists, but the handler is not looking at it.',
    },
    {
      on: 'call',
      about: 'Error::what',
      text: 'The call is virtual, but `copy` really is an `Error`, so there is no override to find.',
    },
    { on: 'catch', nth: 2, text: 'Nothing is copied: `original` is another name for the exception object.' },
    {
      on: 'call',
      about: 'DiskFull::what',
      text: 'Now the override is found. Hence the rule: throw by value, catch by reference.',
    },
  ],
} satisfies LessonText;
