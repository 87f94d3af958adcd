import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Memory you can do without',
  goal: 'Make a request that is allowed to fail, in a program whose new handler treats every failure as fatal.',
  compilers: ['gcc', 'clang', 'vs2013', 'bcc'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Both requests use `nothrow`, and the handler is unset for the first. What is printed?',
    choices: [
      { text: '`no preview`, then `no index`', when: { prints: ['no preview', 'no index'] }, rightOn: ['bcc'] },
      {
        text: '`no preview`, then `fatal`',
        when: { prints: ['no preview', 'fatal'] },
        rightOn: ['gcc', 'clang', 'vs2013'],
      },
      { text: 'Only `fatal`', when: { prints: ['fatal'], omits: ['no preview'] } },
    ],
    explanation:
      'Standard `nothrow` new still calls the new handler, so unset the handler around a request that may fail. Borland’s version never calls it.',
  },
  notes: [
    { on: 'set-handler', nth: 2, text: 'The old handler is kept, so that it can be put back.' },
    { on: 'allocation-failed', text: 'With no handler, this failure is just a null pointer.' },
    {
      on: 'call-handler',
      compilers: ['gcc', 'clang', 'vs2013'],
      text: '`nothrow` changes only how a final failure is reported. The handler gets its turn first.',
    },
    {
      on: 'allocation-failed',
      nth: 2,
      compilers: ['bcc'],
      text: 'The handler is back, but Borland’s `nothrow` new is a bare `malloc` and does not ask it.',
    },
  ],
} satisfies LessonText;
