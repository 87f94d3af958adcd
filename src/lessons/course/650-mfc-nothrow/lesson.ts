import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'nothrow under MFC',
  goal: 'See whether `new (std::nothrow)` avoids the question of what `new` throws.',
  compilers: ['vs2013-mfc', 'vs2013'],
  heap: 1_000_000_000,
  question: {
    prompt: 'The request cannot be met. What happens?',
    choices: [
      { text: 'A box says “Out of memory.”', when: { reports: 'Out of memory' } },
      { text: 'The program aborts', when: { outcome: ['abort'] } },
      { text: '`pixels` is null', when: { prints: ['null'] }, rightOn: ['vs2013-mfc', 'vs2013'] },
    ],
    explanation:
      'Microsoft’s `nothrow` form calls the plain `operator new` and turns any exception into null. For MFC this is inferred from the runtime’s source, and not from a recorded run.',
  },
  notes: [
    { on: 'allocation-failed', text: 'The `nothrow` form has passed the request to the plain `operator new`.' },
    { on: 'throw', compilers: ['vs2013-mfc'], text: 'That one is MFC’s, and it throws as it always does.' },
    { on: 'catch', text: 'The library’s own `catch (...)` takes the exception, whatever its type.' },
  ],
} satisfies LessonText;
