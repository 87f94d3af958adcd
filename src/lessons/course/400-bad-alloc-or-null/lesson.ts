import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'How new reports failure',
  goal: 'See how `malloc` and `new` each say that memory has run out, today and before the standard.',
  compilers: ['gcc', 'clang', 'vs2013', 'bcc', 'vc6'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The heap holds 1 GB, and `new` is asked for 1.5 GB. What does it do?',
    choices: [
      { text: 'It returns null, as `malloc` does', when: { prints: ['new: null'] }, rightOn: ['vc6'] },
      {
        text: 'It throws `std::bad_alloc`',
        when: { prints: ['new: bad_alloc'] },
        rightOn: ['gcc', 'clang', 'vs2013', 'bcc'],
      },
      { text: 'It aborts the program', when: { outcome: ['abort'] } },
    ],
    explanation:
      'Standard `new` throws, so a test for null after it is dead code. Visual C++ 6 is older than that rule and returns null, so there the `catch` is the dead code.',
  },
  notes: [
    { on: 'allocation-failed', text: '`malloc` is C. All it can do is return null and hope that the caller looks.' },
    {
      on: 'allocation-failed',
      nth: 2,
      text: '`new` meets the same shortage. What it does next depends on the compiler, as Compare shows.',
    },
    {
      on: 'throw',
      compilers: ['gcc', 'clang'],
      text: 'An exception needs memory too. The runtime keeps a small emergency pool for it, and terminates if that runs dry.',
    },
    {
      on: 'catch',
      compilers: ['gcc', 'clang', 'vs2013', 'bcc'],
      text: '`video` never got a value. Recovery is realistic here, since one huge request failed and small ones still fit.',
    },
    {
      on: 'statement',
      at: 'if (!video)',
      compilers: ['vc6'],
      text: 'Nothing was thrown. On this compiler every `new` needs this test.',
    },
  ],
} satisfies LessonText;
