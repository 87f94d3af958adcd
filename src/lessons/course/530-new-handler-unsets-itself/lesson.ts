import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'A handler that steps aside',
  goal: 'See how a new handler with nothing to free can end the loop without throwing.',
  compilers: ['gcc', 'clang', 'vs2022'],
  heap: 1_000_000_000,
  question: {
    prompt: 'Two requests fail, one after the other. How many warnings are printed?',
    choices: [
      { text: 'None', when: { omits: ['low on memory'] } },
      {
        text: 'One',
        when: { prints: ['low on memory', 'no video', 'no audio'], omits: ['video\nlow'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Two, one for each request', when: { prints: ['low on memory', 'no video', 'low on memory'] } },
    ],
    explanation:
      'With the handler set to null, the next failure makes `operator new` throw `bad_alloc`. The setting is global and stays, so later requests get no handler either.',
  },
  notes: [
    {
      on: 'set-handler',
      nth: 2,
      text: 'The handler frees nothing, but it does change something: the next round will find no handler.',
    },
    { on: 'allocation-failed', nth: 2, text: 'The handler returned, so there is a retry, although it cannot succeed.' },
    { on: 'throw', text: 'It is `operator new` that throws, not the handler.' },
    {
      on: 'allocation-failed',
      nth: 3,
      text: 'Nobody has put the handler back, so this request fails without a warning.',
    },
  ],
} satisfies LessonText;
