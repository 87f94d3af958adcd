import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'Keeping an exception for later',
  goal: 'See how long an exception object lives once a `std::exception_ptr` points to it.',
  compilers: ['gcc', 'clang'],
  question: {
    prompt: 'When is the `Failure` destroyed?',
    choices: [
      { text: 'When the first handler ends', when: { prints: ['~Failure', 'batch done'] } },
      { text: 'When the second handler ends', when: { prints: ['reported', '~Failure', 'leaving'] } },
      {
        text: 'When `saved` goes out of scope',
        when: { prints: ['reported', 'leaving', '~Failure'] },
        rightOn: ['gcc', 'clang'],
      },
    ],
    explanation:
      'An `exception_ptr` shares ownership of the exception. The object lives until no handler and no such pointer refers to it.',
  },
  notes: [
    { on: 'handler-end', text: 'An exception would normally die here, but `saved` keeps this one alive.' },
    {
      on: 'throw',
      nth: 2,
      text: 'The same object is thrown again, with its type intact. This is how `std::future` delivers a failure.',
    },
    { on: 'destroy', about: 'Failure', text: '`saved` was its last owner.' },
  ],
} satisfies LessonText;
