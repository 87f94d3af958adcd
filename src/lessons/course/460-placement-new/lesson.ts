import type { LessonText } from '../../lesson';

export default {
  chapter: 'When new fails',
  title: 'Placement new',
  goal: 'Build objects in memory that you already have, and learn who has to destroy them.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'Two tickets are built in `slot`, one after the other. Which are destroyed?',
    choices: [
      { text: 'Both', when: { prints: ['~Ticket 1', '~Ticket 2'] } },
      {
        text: 'Only the first',
        when: { prints: ['~Ticket 1'], omits: ['~Ticket 2'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
      { text: 'Only the second', when: { prints: ['~Ticket 2'], omits: ['~Ticket 1'] } },
      { text: 'Neither', when: { omits: ['~Ticket'] } },
    ],
    explanation:
      'Placement new runs a constructor at an address that you supply, and nothing keeps track of the object. It is destroyed only if you call the destructor yourself.',
  },
  notes: [
    {
      on: 'placement',
      text: 'Nothing is allocated. The ticket’s bytes are those of `slot`, which must be large enough and suitably aligned.',
    },
    {
      on: 'destroy',
      text: 'A destructor called by name ends the object and leaves the memory. `delete` would try to free part of the stack.',
    },
    { on: 'placement', nth: 2, text: 'The same bytes now hold another ticket.' },
    {
      on: 'statement',
      at: 'return 0',
      text: 'To the compiler `slot` is only an array of bytes, so no destructor runs when it goes.',
    },
  ],
} satisfies LessonText;
