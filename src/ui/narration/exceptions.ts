// An exception's life: its throw, its way down the stack, and its end in a handler or in terminate.
import type { TerminateCause } from '../../engine';
import { CAUSE_WORDS } from '../stage/vocabulary';
import { exceptionName, functionName } from './names';
import { say, tell, type EventOf, type Telling } from './sentence';

export function tellThrow({ exception, isRethrow, thrower, during }: EventOf<'throw'>): Telling {
  const who = functionName(thrower, 'The');
  if (during) {
    return tell(
      say`${who} throws ${exceptionName(exception)} while ${exceptionName(during)} is still unwinding the stack.`,
      'Two exceptions may be alive at once, but the newer must be caught before it leaves the destructor.',
      'except.terminate',
    );
  }
  return isRethrow
    ? tell(
        say`${who} throws the same ${exception.type} again.`,
        'A rethrow makes no copy: the original object travels on, with its own type.',
        'except.throw',
      )
    : tell(
        say`${who} throws ${exceptionName(exception)}.`,
        'The exception object lives outside every frame, so it survives the unwinding.',
        'except.throw',
      );
}

export function tellLeaveFrame(event: EventOf<'leave-frame'>): Telling {
  return tell(
    say`The ${event.exception.type} leaves ${functionName(event.function)}, and its frame is gone.`,
    event.isConstructor
      ? 'Finished parts are destroyed, but only a complete object gets its destructor.'
      : 'The rest of the function never runs, and it returns no value.',
    'except.ctor',
  );
}

export function tellCatch({ handler, exception, binding, inLibrary }: EventOf<'catch'>): Telling {
  const { type } = exception;
  if (inLibrary) {
    return tell(
      say`A handler inside the library catches the ${type}.`,
      'The library catches to undo its own work and throw again, or to report the failure in another way.',
    );
  }
  switch (binding) {
    case 'reference':
      return tell(
        say`${handler} catches the ${type} by reference.`,
        'No copy is made: the handler sees the exception object itself, with its real type.',
        'except.handle',
      );
    case 'copy':
      return tell(
        say`${handler} catches a copy of the ${type}.`,
        'The original lives until the handler ends, and changes to the copy do not reach it.',
        'except.handle',
      );
    case 'slice':
      return tell(
        say`${handler} copies only the base part of the ${type}: it is sliced.`,
        'Catch by reference to keep the derived members and overrides.',
        'except.handle',
      );
    case 'none':
      return tell(
        say`${handler} catches the ${type}.`,
        'Unwinding is over once a handler is entered.',
        'except.handle',
      );
  }
}

export function tellHandlerEnd({ exception: { type }, fate }: EventOf<'handler-end'>): Telling {
  const sentences = {
    destroyed: say`The handler ends, and the ${type} exception is destroyed.`,
    rethrown: say`The handler ends, but the ${type} exception lives on: it was thrown again.`,
    kept: say`The handler ends, but the ${type} exception lives on: something still refers to it.`,
  };
  return tell(
    sentences[fate],
    fate === 'destroyed' && type.endsWith('*')
      ? 'The exception object is only the pointer. What it points to is not destroyed with it.'
      : 'An exception object dies when its last handler ends without rethrowing and no exception_ptr holds it.',
    'except.throw',
  );
}

const TERMINATE_RULES: Partial<Record<TerminateCause, string>> = {
  noexcept: 'How much of the stack is unwound first is up to the compiler.',
  uncaught: 'Whether the stack is unwound first is up to the compiler.',
  'destructor-during-unwinding': 'Only one exception can unwind the stack at a time.',
};

export function tellTerminate({ cause }: EventOf<'terminate'>): Telling {
  return tell(
    say`${'std::terminate()'} is called, because ${[CAUSE_WORDS[cause]]}.`,
    TERMINATE_RULES[cause] ?? 'There is no way back: terminate calls its handler, which must end the program.',
    'except.terminate',
  );
}
