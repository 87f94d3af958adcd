import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'Throwing what is not on the list',
  goal: 'Follow an exception that breaks a specification, with a handler for it waiting just outside.',
  compilers: ['gcc', 'clang', 'gcc4', 'bcc'],
  std: 'c++98',
  question: {
    prompt: '`load` promises only `IoError`, but a `Timeout` comes through. What happens?',
    choices: [
      { text: 'It does not compile', when: { outcome: ['compile-error'] } },
      { text: '`main` catches the `Timeout`', when: { prints: ['timeout'] } },
      {
        text: '`unlock`, then the program aborts',
        when: { outcome: ['abort'], prints: ['unlock'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'bcc'],
      },
      { text: 'The program aborts with the lock held', when: { outcome: ['abort'], omits: ['unlock'] } },
    ],
    explanation:
      'The stack is unwound as far as the function that broke its promise, and then `std::unexpected` is called. By default that calls `std::terminate`.',
  },
  notes: [
    { on: 'barrier', text: 'Unlike Java, C++ does not check the list when it compiles. It finds out only now.' },
    {
      on: 'destroy',
      about: 'lock',
      text: 'This unwinding is required, because an unexpected handler might yet rescue the program.',
    },
    {
      on: 'unexpected',
      text: '`std::unexpected` is the last chance to put things right. No handler has been installed to take it.',
    },
    { on: 'terminate', text: 'The `catch` in `main` had the right type, but the exception never got that far.' },
  ],
} satisfies LessonText;
