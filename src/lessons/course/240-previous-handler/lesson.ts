import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'What set_terminate returns',
  goal: 'Learn which function `std::set_terminate` hands back, and what that is good for.',
  compilers: ['gcc', 'clang', 'gcc4', 'vs2013'],
  question: {
    prompt: 'Which function does `kept` point to?',
    choices: [
      { text: '`send_report`, the one just installed', when: { prints: ['kept send_report'] } },
      {
        text: '`write_log`, the one it replaced',
        when: { prints: ['kept write_log'] },
        rightOn: ['gcc', 'clang', 'gcc4', 'vs2013'],
      },
      { text: 'Neither', when: { omits: ['kept'] } },
    ],
    explanation:
      '`set_terminate` returns the previous handler, as do `set_unexpected` and `set_new_handler`. Keep it to restore it later, or to pass control on to it.',
  },
  notes: [
    {
      on: 'set-handler',
      nth: 2,
      text: 'There is one slot, so `write_log` is pushed out. The return value is the only trace of it.',
    },
    {
      on: 'call-handler',
      text: 'Only the latest handler is called. Unlike `atexit` functions, handlers do not pile up.',
    },
    {
      on: 'call',
      about: 'write_log',
      text: 'By calling the one it replaced, a library can add its own step and keep the application’s.',
    },
  ],
} satisfies LessonText;
