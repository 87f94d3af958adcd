import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'An array size that overflows',
  goal: 'See what `new[]` does when the count arrives at run time and the size in bytes does not fit in a `size_t`.',
  compilers: ['gcc4', 'vs2013', 'gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`count` times 4 bytes is just too large for a `size_t`. What does `new` do?',
    choices: [
      { text: 'It succeeds', when: { prints: ['got the array'] }, rightOn: ['gcc4'] },
      {
        text: 'It throws a plain `bad_alloc`',
        when: { prints: ['bad', 'alloc'], omits: ['length'] },
        rightOn: ['vs2013', 'clang'],
      },
      { text: 'It throws `bad_array_new_length`', when: { prints: ['length'] }, rightOn: ['gcc', 'vs2022'] },
    ],
    explanation:
      'GCC 4.4 lets the multiplication wrap round and allocates 4 bytes. C++11 asks for `std::bad_array_new_length`, a kind of `bad_alloc`, though some compilers throw only the base class.',
  },
  notes: [
    { on: 'statement', at: 'new int', text: 'Imagine that `count` was read from a file that someone else wrote.' },
    {
      on: 'allocate',
      compilers: ['gcc4'],
      text: 'The size wrapped round to 4 bytes. The program believes that it has a billion elements, and will write past the end.',
    },
    {
      on: 'allocation-failed',
      compilers: ['vs2013', 'clang', 'vs2022'],
      text: 'The compiler saw the overflow and asked for the largest size there is, which is sure to fail.',
    },
    { on: 'throw', compilers: ['gcc'], text: 'GCC checks the count first. `operator new` is never called.' },
    {
      on: 'catch',
      compilers: ['vs2013', 'gcc', 'clang', 'vs2022'],
      text: 'A handler for `bad_alloc` covers both kinds.',
    },
  ],
} satisfies LessonText;
