import type { LessonText } from '../../lesson';

export default {
  chapter: 'Exception safety',
  title: 'The no-throw guarantee',
  goal: 'See why `std::vector` cares whether a move constructor promises not to throw.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'Both vectors have to move to a larger block. How does each carry its element over?',
    choices: [
      { text: 'Both move it', when: { prints: ['Photo moved', 'Song moved'] } },
      { text: 'Both copy it', when: { prints: ['Photo copied', 'Song copied'] } },
      {
        text: 'The `Photo` is copied, the `Song` moved',
        when: { prints: ['Photo copied', 'Song moved'] },
        rightOn: ['gcc', 'clang', 'vs2022'],
      },
    ],
    explanation:
      '`reserve` gives the strong guarantee, and a move that threw half way could not be undone. So it moves only when the move is `noexcept`, and otherwise copies if it can.',
  },
  notes: [
    {
      on: 'statement',
      at: 'photos.reserve',
      text: 'If carrying an element over throws, the vector must still have all its old elements, unchanged.',
    },
    {
      on: 'call',
      at: 'Photo(const',
      text: 'Moving a `Photo` might throw, for all the vector knows. A copy leaves the original intact.',
    },
    {
      on: 'call',
      at: 'Song(Song&&',
      text: '`noexcept` rules the failure out. Moves, swaps and destructors that cannot throw make the other guarantees possible.',
    },
  ],
} satisfies LessonText;
