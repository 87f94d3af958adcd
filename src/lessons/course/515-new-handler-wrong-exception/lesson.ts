import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Throwing something else',
  goal: 'See why it matters that a new handler’s exception derives from `std::bad_alloc`.',
  compilers: ['gcc4', 'gcc', 'clang', 'vs2013'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The handler throws a `Quit`, which is no `bad_alloc`. What happens?',
    choices: [
      { text: '`main` catches the `Quit`', when: { prints: ['quitting'] }, rightOn: ['gcc', 'clang', 'vs2013'] },
      { text: 'It is turned into a `bad_alloc`', when: { prints: ['bad_alloc'] } },
      { text: 'The program aborts', when: { outcome: ['abort'] }, rightOn: ['gcc4'] },
    ],
    explanation:
      'A new handler may throw only a `bad_alloc`, so this is undefined behaviour even where it seems to work. In C++98 `operator new` is declared `throw(std::bad_alloc)`, and GCC 4.4 enforces that.',
  },
  notes: [
    { on: 'throw', text: 'The plan is sound: unwind to `main` and return from there. Only the type is wrong.' },
    { on: 'unexpected', compilers: ['gcc4'], text: 'The list that was broken belongs to `operator new` itself.' },
    {
      on: 'catch',
      at: 'const Quit',
      compilers: ['gcc', 'clang', 'vs2013'],
      text: 'It got through, but any code on the way that prepared for `bad_alloc` would have missed it. Derive `Quit` from that.',
    },
  ],
} satisfies LessonText;
