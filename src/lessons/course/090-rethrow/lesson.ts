import type { LessonText } from '../../lesson';

export default {
  chapter: 'Catching',
  title: 'Passing an exception on',
  goal: 'Use `throw;` to deal with part of a failure and leave the rest to the caller.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: '`fetch` catches by base class, changes the exception and rethrows. What does `main` print?',
    choices: [
      { text: '`Timeout, tries: 0`', when: { prints: ['Timeout, tries: 0'] } },
      { text: '`Error, tries: 1`', when: { prints: ['Error, tries: 1'] } },
      { text: '`Timeout, tries: 1`', when: { prints: ['Timeout, tries: 1'] }, rightOn: ['gcc', 'clang', 'vs2022'] },
    ],
    explanation:
      '`throw;` sends the very same object on its way. It keeps its real type and every change made through a reference.',
  },
  notes: [
    { on: 'catch', text: '`error` refers to the `Error` part of the exception, which is still a whole `Timeout`.' },
    {
      on: 'throw',
      nth: 2,
      text: 'No new object is made. A second search starts, outside this handler, for the same exception.',
    },
    {
      on: 'search-handler',
      about: 'main',
      text: 'The search goes by the type of the object, whatever the last handler called it.',
    },
    { on: 'handler-end', nth: 2, text: 'The exception dies only when a handler ends without rethrowing it.' },
  ],
} satisfies LessonText;
