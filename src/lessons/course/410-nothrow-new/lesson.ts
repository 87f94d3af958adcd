import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'Asking new for null',
  goal: 'Use `new (std::nothrow)`, and learn exactly which failures it keeps quiet.',
  compilers: ['gcc', 'clang', 'vs2013'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Both lines use `std::nothrow`, and the constructor of `Video` allocates too. What is printed?',
    choices: [
      { text: '`no buffer`, then `no video`', when: { prints: ['no buffer', 'no video'] } },
      {
        text: '`no buffer`, then `bad_alloc`',
        when: { prints: ['no buffer', 'bad_alloc'] },
        rightOn: ['gcc', 'clang', 'vs2013'],
      },
      { text: 'Only `bad_alloc`', when: { prints: ['bad_alloc'], omits: ['no buffer'] } },
    ],
    explanation:
      '`std::nothrow` picks an `operator new` that returns null when it fails. It has no say over the constructor, whose exceptions come out as usual.',
  },
  notes: [
    {
      on: 'statement',
      at: 'if (!buffer)',
      text: 'The failure came back as a null pointer. With `nothrow`, this test is your job.',
    },
    {
      on: 'allocate',
      text: 'The few bytes of the `Video` itself are found. That is the only request that `nothrow` covers.',
    },
    { on: 'allocation-failed', at: 'frames', text: 'This is a plain `new`, inside the constructor.' },
    { on: 'free', text: 'The `Video` is given back, and the exception leaves a `nothrow` expression.' },
  ],
} satisfies LessonText;
