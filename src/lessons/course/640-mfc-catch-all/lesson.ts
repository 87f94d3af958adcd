import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'The price of catch (...)',
  goal: 'Handle a failed `new` portably with `catch (...)`, and see what else that handles.',
  compilers: ['vs2013-mfc', 'vs2013', 'gcc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'One image is too large, and the other has a bad size. What is printed?',
    choices: [
      { text: '`out of memory`, then `bad size`', when: { prints: ['out of memory', 'bad size'] } },
      {
        text: '`out of memory`, twice',
        when: { prints: ['out of memory', 'out of memory'] },
        rightOn: ['vs2013-mfc', 'vs2013', 'gcc'],
      },
      { text: 'Only `bad size`', when: { prints: ['bad size'], omits: ['out of memory'] } },
    ],
    explanation:
      '`catch (...)` needs no MFC header, but it cannot tell one failure from another. It is safe only around code that can fail in one way, such as a bare `new char[n]`.',
  },
  notes: [
    { on: 'catch', text: 'So far so good: this works whether `new` throws a pointer or a `bad_alloc`.' },
    { on: 'throw', at: 'size < 0', text: 'This error has nothing to do with memory, and `main` has a handler for it.' },
    { on: 'catch', nth: 2, text: 'The nearer handler takes it and reports the wrong cause. The real one is lost.' },
  ],
} satisfies LessonText;
