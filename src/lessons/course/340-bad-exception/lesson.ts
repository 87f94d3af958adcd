import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'bad_exception on the list',
  goal: 'Learn what it means to name `std::bad_exception` in a specification.',
  compilers: ['gcc', 'clang', 'gcc4', 'bcc'],
  std: 'c++98',
  question: {
    prompt: 'The handler only rethrows the forbidden `Timeout`. What does `main` catch?',
    choices: [
      { text: 'The `Timeout`', when: { prints: ['timeout'] }, rightOn: ['bcc'] },
      { text: 'A `std::bad_exception`', when: { prints: ['bad_exception'] }, rightOn: ['gcc', 'clang', 'gcc4'] },
      { text: 'Nothing: the program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'If what the handler throws is forbidden too, but the list has `std::bad_exception`, the runtime throws one of those in its place. Borland never makes the exchange.',
  },
  notes: [
    {
      on: 'call-handler',
      text: 'A handler is needed. With the default one, `bad_exception` on the list would change nothing.',
    },
    { on: 'throw', at: 'throw;', text: 'The `Timeout` is thrown again, and the list still does not allow it.' },
    {
      on: 'catch',
      at: 'std::bad_exception&',
      compilers: ['gcc', 'clang', 'gcc4'],
      text: 'The program never threw this object. It survives, but has lost all record of what went wrong.',
    },
    {
      on: 'catch',
      at: 'const Timeout',
      compilers: ['bcc'],
      text: 'Borland does not check what the handler throws, so the `Timeout` gets out.',
    },
  ],
} satisfies LessonText;
