import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception specifications',
  title: 'Old lists in C++17',
  goal: 'Find out what becomes of a correct C++98 specification when the code is built as C++17.',
  compilers: ['vs2022', 'gcc', 'clang', 'gcc4'],
  std: 'c++17',
  question: {
    prompt: '`load` throws just what it lists. What happens?',
    choices: [
      { text: '`main` catches the `IoError`', when: { prints: ['I/O error'] }, rightOn: ['vs2022', 'gcc4'] },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
      { text: 'It does not compile', when: { outcome: ['compile-error'] }, rightOn: ['gcc', 'clang'] },
    ],
    explanation:
      'Lists of types were deprecated in C++11 and removed in C++17, so GCC 12 and Clang reject them. Visual C++ only warns, and GCC 4.4 knows nothing newer than C++98.',
  },
  notes: [
    {
      on: 'call',
      about: 'load',
      compilers: ['vs2022'],
      text: 'This is no longer C++, but Visual C++ drops the list with warning C5040. Try it on GCC 12.',
    },
    {
      on: 'call',
      about: 'load',
      compilers: ['gcc4'],
      text: 'GCC 4.4 compiles this as C++98, where the list is valid.',
    },
    {
      on: 'catch',
      compilers: ['vs2022', 'gcc4'],
      text: 'To port such code, delete each list of types, and turn each `throw()` into `noexcept`.',
    },
  ],
} satisfies LessonText;
