import type { LessonText } from '../../lesson';

export default {
  chapter: 'Unwinding',
  title: 'A throw unwinds the stack',
  goal: 'Follow an exception from `throw` to `catch`, and watch the objects in between.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'In what order are the lines printed?',
    choices: [
      { text: 'caught 42, then buffer, then file', when: { prints: ['caught 42', 'buffer', 'file'] } },
      { text: 'file, then buffer, then caught 42', when: { prints: ['file', 'buffer', 'caught 42'] } },
      {
        text: 'buffer, then file, then caught 42',
        when: { prints: ['buffer', 'file', 'caught 42'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Only caught 42: nothing is closed', when: { prints: ['caught 42'], omits: ['closing'] } },
    ],
    explanation:
      'A throw first searches for a handler. It then destroys every object between the two, newest first, and only then does the handler run.',
  },
  notes: [
    { on: 'throw', text: 'The exception is an object of its own. It lives outside the stack, so it outlasts `parse`.' },
    {
      on: 'search-handler',
      text: 'First comes a search. `buffer` and `file` are still alive: nothing has been destroyed yet.',
    },
    { on: 'destroy', about: 'buffer', text: 'A handler was found, so unwinding begins, with the newest object.' },
    { on: 'destroy', about: 'file', text: '`load` never reaches its last line, yet its object is still destroyed.' },
    { on: 'catch', text: 'The handler starts only now, when both frames are gone.' },
  ],
} satisfies LessonText;
