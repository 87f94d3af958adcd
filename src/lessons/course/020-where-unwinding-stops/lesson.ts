import type { LessonText } from '../../lesson';

export default {
  chapter: 'Unwinding',
  title: 'Where unwinding stops',
  goal: 'Tell which objects a throw destroys and which it spares, and where the program goes on afterwards.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'What has been closed by the time the handler prints `failed`?',
    choices: [
      { text: 'Nothing yet', when: { prints: ['failed', 'closing photo'] } },
      {
        text: 'Only `photo`',
        when: { prints: ['closing photo', 'failed', 'closing log'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: '`photo` and `log`', when: { prints: ['closing log', 'failed'] } },
      { text: '`thumbnail` and `photo`', when: { prints: ['closing thumbnail', 'failed'] } },
    ],
    explanation:
      'Unwinding destroys what was built since the `try` began, and nothing else. The rest of the `try` block is abandoned: a handler never returns to the throw.',
  },
  notes: [
    {
      on: 'constructed',
      about: 'log',
      text: '`log` is built before the `try`, so no exception caught here can destroy it.',
    },
    {
      on: 'destroy',
      about: 'photo',
      text: '`photo` was built inside the `try`. `thumbnail` was never reached, so there is nothing of it to destroy.',
    },
    {
      on: 'catch',
      text: '`log` is still open, so the handler could write to it. `photo` is gone, and even its name is out of scope.',
    },
    {
      on: 'statement',
      at: 'carrying on',
      text: 'The program goes on below the handler, not at the line after the call that threw.',
    },
  ],
} satisfies LessonText;
