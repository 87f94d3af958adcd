import type { LessonText } from '../../lesson';

export default {
  chapter: 'New handlers',
  title: 'Is there a default new handler?',
  goal: 'A new handler is a function that `operator new` calls when it finds no memory. Find out whether a program starts with one.',
  compilers: ['gcc', 'clang', 'vs2013', 'bcc'],
  question: {
    prompt: 'What does the first call of `set_new_handler` return?',
    choices: [
      { text: 'Null', when: { prints: ['no handler'] }, rightOn: ['gcc', 'clang', 'vs2013'] },
      { text: 'A handler that throws `bad_alloc`', when: { prints: ['it threw'] }, rightOn: ['bcc'] },
      { text: 'A handler that frees some memory', when: { prints: ['it returned'] } },
    ],
    explanation:
      'In standard C++ the handler starts as null, and `operator new` itself throws `bad_alloc`. Borland gets the same effect from a default handler that throws.',
  },
  notes: [
    {
      on: 'set-handler',
      text: 'This only stores a pointer and returns the one before. It frees no memory, and the setting is shared by all threads.',
    },
    {
      on: 'statement',
      at: 'no handler',
      compilers: ['gcc', 'clang', 'vs2013'],
      text: 'The library cannot know which of your data you could do without, so it has nothing to offer.',
    },
    { on: 'catch', compilers: ['bcc'], text: 'Borland’s default handler frees nothing either. All it does is throw.' },
  ],
} satisfies LessonText;
