import type { LessonText } from '../../lesson';

export default {
  chapter: 'MFC',
  title: 'TRY, CATCH and CATCH_ALL',
  goal: 'See through MFC’s exception macros to the `try` and `catch` that they stand for.',
  compilers: ['vs2013-mfc'],
  heap: 1_000_000_000,
  question: {
    prompt: '`new` fails first, and then an `int` is thrown. Which does `CATCH_ALL` catch?',
    choices: [
      { text: 'Both', when: { prints: ['CATCH_ALL', 'CATCH_ALL'] } },
      { text: 'Only the failed `new`', when: { prints: ['CATCH_ALL', 'got past'] }, rightOn: ['vs2013-mfc'] },
      { text: 'Neither', when: { omits: ['CATCH_ALL'] } },
    ],
    explanation:
      '`CATCH(Type, e)` means `catch (Type* e)`, and `CATCH_ALL(e)` means `catch (CException* e)`. Despite its name it misses everything that is not an MFC exception.',
  },
  notes: [
    {
      on: 'search-handler',
      text: 'Here is what the macro hides: a handler for a pointer, although the source shows no `*`.',
    },
    { on: 'catch', text: 'The macros also call `Delete()` for you, through a hidden local object.' },
    {
      on: 'search-handler',
      about: 'int',
      text: 'This is no `catch (...)`. An `int` goes past it, and so would any `std::exception`.',
    },
  ],
} satisfies LessonText;
