import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'A terminate handler that aborts',
  goal: 'End the handler with `abort` in place of `exit`, and see what is lost.',
  compilers: ['gcc', 'clang', 'gcc4'],
  question: {
    prompt: 'What reaches the terminal?',
    choices: [
      {
        text: 'Both messages, and `closing journal`',
        when: { prints: ['giving up', 'last words', 'closing journal'] },
      },
      { text: 'Both messages', when: { prints: ['giving up', 'last words'], omits: ['closing'] } },
      {
        text: 'Only `giving up`',
        when: { prints: ['giving up'], omits: ['last words', 'closing'] },
        rightOn: ['gcc', 'clang', 'gcc4'],
      },
    ],
    explanation:
      '`abort` runs no destructor and here flushes no buffer, so an unfinished line is lost. Write last words to `std::cerr`, or flush them.',
  },
  notes: [
    { on: 'statement', at: 'giving up', text: 'On a terminal, output is passed on whenever a line is complete.' },
    { on: 'statement', at: 'std::abort', text: '`last words` has no line end, so it is still waiting in the buffer.' },
    {
      on: 'abort',
      text: 'No more of the program’s code runs. That loses work, but no destructor can act on damaged data, or throw.',
    },
  ],
} satisfies LessonText;
