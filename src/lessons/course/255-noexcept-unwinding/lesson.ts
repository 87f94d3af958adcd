import type { LessonText } from '../../lesson';

export default {
  chapter: 'Terminate',
  title: 'Unwinding on the way to terminate',
  goal: 'Find out whether destructors can be relied on once an exception is bound to hit `noexcept`. Try each compiler, or open Compare.',
  compilers: ['gcc', 'clang', 'vs2022'],
  question: {
    prompt: 'Which destructors run before the program aborts?',
    choices: [
      { text: 'Both: `close`, then `unlock`', when: { prints: ['close', 'unlock'] } },
      { text: 'Only `close`', when: { prints: ['close'], omits: ['unlock'] }, rightOn: ['gcc', 'clang'] },
      { text: 'Neither', when: { outcome: ['abort'], omits: ['close', 'unlock'] }, rightOn: ['vs2022'] },
    ],
    explanation:
      'The standard lets a compiler unwind all, part or none of the stack before this `terminate`. Portable code counts on none of it.',
  },
  notes: [
    {
      on: 'barrier',
      text: 'The program is now certain to terminate. How much is cleaned up first is the compiler’s choice.',
    },
    {
      on: 'destroy',
      about: 'file',
      compilers: ['gcc', 'clang'],
      text: 'This compiler unwinds the functions that `save` called, as it would for a handler.',
    },
    {
      on: 'terminate',
      compilers: ['gcc', 'clang'],
      text: '`lock` belongs to the `noexcept` function itself, and is never released.',
    },
    {
      on: 'terminate',
      compilers: ['vs2022'],
      text: 'Visual C++ terminates during the search, before any destructor has run.',
    },
  ],
} satisfies LessonText;
