import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'The replacement is wrong too',
  goal: 'See what happens when the unexpected handler throws something that the list does not allow either.',
  compilers: ['gcc', 'clang', 'gcc4', 'bcc'],
  std: 'c++98',
  question: {
    prompt: '`translate` throws an `IoError`, but `parse` allows only `BadSyntax`. What happens?',
    choices: [
      { text: '`translate` is called again', when: { prints: ['translating', 'translating'] } },
      { text: '`main` catches it', when: { prints: ['caught'] }, rightOn: ['bcc'] },
      {
        text: 'The program aborts',
        when: { outcome: ['abort'], omits: ['translating\ntranslating'] },
        rightOn: ['gcc', 'clang', 'gcc4'],
      },
    ],
    explanation:
      'The standard checks the replacement against the same list, and a second failure calls `std::terminate`. Borland skips that check.',
  },
  notes: [
    {
      on: 'call-handler',
      text: 'The handler is not told whose list was broken, so it cannot know what would be allowed.',
    },
    {
      on: 'terminate',
      compilers: ['gcc', 'clang', 'gcc4'],
      text: 'There is only one second chance. One global handler can hardly suit every list in a program.',
    },
    {
      on: 'catch',
      at: 'catch (...)',
      compilers: ['bcc'],
      text: 'Borland lets the replacement through unchecked, so `parse` breaks its promise after all.',
    },
  ],
} satisfies LessonText;
