import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Hand over to another handler',
  goal: 'Let one new handler install the next, so that cheap remedies are tried before painful ones.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Dropping the cache does not free enough for `video`. What follows?',
    choices: [
      { text: '`drop_cache` runs again', when: { prints: ['cache', 'cache'] } },
      {
        text: '`drop_undo` runs, and the request succeeds',
        when: { prints: ['cache', 'undo', 'got the video'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: '`new` throws: one handler per request', when: { outcome: ['abort'] } },
    ],
    explanation:
      '`operator new` looks the handler up afresh after each failure. A handler that has done all it can may install another for the next round.',
  },
  notes: [
    {
      on: 'set-handler',
      about: 'drop_undo',
      text: 'This does not call `drop_undo`. If the retry succeeds, the undo history is spared.',
    },
    { on: 'allocation-failed', nth: 2, text: '500 MB are free now, which is still too little.' },
    { on: 'call-handler', about: 'drop_undo', text: 'The same request, a different handler.' },
    {
      on: 'allocate',
      at: 'video',
      text: 'The third attempt fits. In practice, one handler with a list of things to drop is easier to follow.',
    },
  ],
} satisfies LessonText;
