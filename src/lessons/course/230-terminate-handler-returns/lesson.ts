import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A terminate handler that returns',
  goal: 'Find out whether a terminate handler can forgive an exception and let the program go on.',
  compilers: ['gcc', 'clang', 'vs2013'],
  question: {
    prompt: '`shrug` logs the problem and returns. What happens next?',
    choices: [
      { text: '`main` goes on after `save()`', when: { prints: ['saved'] } },
      { text: '`shrug` is called again and again', when: { prints: ['never mind', 'never mind'] } },
      {
        text: 'The program aborts',
        when: { outcome: ['abort'], prints: ['never mind'], omits: ['mind\nnever'] },
        rightOn: ['gcc', 'clang', 'vs2013'],
      },
      { text: 'The program exits normally', when: { outcome: ['exit'], omits: ['saved'] } },
    ],
    explanation:
      'A terminate handler must end the program; returning or throwing is undefined behaviour (CERT OOP56-CPP). These runtimes guard against it by calling `abort`.',
  },
  notes: [
    { on: 'terminate', text: 'From here there is no way back into the program. A handler chooses only how it ends.' },
    {
      on: 'handler-returned',
      text: 'The handler returns into `terminate`, not to the throw, and `terminate` must not return.',
    },
    {
      on: 'abort',
      text: 'The runtime does what the handler should have done. It would do the same if the handler threw.',
    },
  ],
} satisfies LessonText;
