import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'One handler for both worlds',
  goal: 'Put the difference between MFC and standard C++ in one `typedef`, and try the same handler on each.',
  compilers: ['vs2013-mfc', 'vs2013', 'gcc', 'clang'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler names only `NoMemory`. What happens when `new` fails?',
    choices: [
      {
        text: 'It prints `image too large`',
        when: { prints: ['image too large'] },
        rightOn: ['vs2013-mfc', 'vs2013', 'gcc', 'clang'],
      },
      { text: 'A box says “Out of memory.”', when: { reports: 'Out of memory' } },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
    ],
    explanation:
      'A typedef can stand for a pointer in one build and a reference in another. The handler works in both, as long as it does not use the object.',
  },
  notes: [
    {
      on: 'throw',
      compilers: ['vs2013-mfc'],
      text: 'The `#ifdef` belongs in one shared header. No other file needs to know what `new` throws.',
    },
    {
      on: 'catch',
      compilers: ['vs2013-mfc'],
      text: 'Here `NoMemory` is a pointer. Leaving out `Delete()` is safe, as this exception is a global.',
    },
    {
      on: 'catch',
      compilers: ['vs2013', 'gcc', 'clang'],
      text: 'Here `NoMemory` is a reference to `bad_alloc`. Unlike `catch (...)`, it lets other errors pass.',
    },
  ],
} satisfies LessonText;
