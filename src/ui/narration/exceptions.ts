// From the throw to the end of the handler, or to terminate.
import type { MatchReason, TerminateCause } from '../../engine';
import { CAUSE_WORDS } from '../stage/vocabulary';
import type { EventOf } from './narrate';
import { exceptionName, functionName } from './names';
import { say, tell, type Sentence, type Telling } from './sentence';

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

const REASONS: Record<MatchReason, (type: string) => Sentence> = {
  'same-type': (type) => say`${type} is exactly its type`,
  'public-base': (type) => say`it names a public base of ${type}`,
  'pointer-conversion': (type) => say`${type} converts to its pointer type`,
  'catch-all': () => say`it takes any exception`,
  unrelated: (type) => say`${type} is an unrelated type`,
  'no-conversion': (type) => say`a handler never converts ${type} as a call would`,
  'inaccessible-base': (type) => say`that base of ${type} is not public`,
  'ambiguous-base': (type) => say`${type} has that base more than once`,
  'drops-const': (type) => say`it would drop ${type.includes('const') ? 'const' : 'volatile'} from ${type}`,
  'pointer-versus-object': (type) =>
    type.endsWith('*')
      ? say`it takes an object, and ${type} is a pointer`
      : say`it takes a pointer, and ${type} is not one`,
  'derived-handler': (type) => say`it wants a class derived from the ${type} that was thrown`,
};

export function tellHandlerTest(
  { handler, matches, reason, exception }: EventOf<'search-handler'>,
  inLibrary: boolean,
): Telling {
  return tell(
    say`${[inLibrary ? 'The library’s ' : '']}${handler} ${[matches ? 'matches' : 'does not match']}: ${REASONS[reason](exception.type)}.`,
    matches
      ? 'Handlers are tried in order, and the first that matches wins, even if a later one fits better.'
      : 'A handler takes its own type, a class with it as a public base, or a pointer that converts to it.',
    'except.handle',
  );
}

export function tellBarrier(event: EventOf<'barrier'>): Telling {
  const { barrier, exception, verdict } = event;
  const owner = functionName(event.function);
  if (verdict === 'allows') {
    return tell(
      say`${barrier} on ${owner} allows ${exception.type}, so the search goes on.`,
      'A specification lets through whatever a handler of a listed type would catch.',
      'except.spec',
    );
  }
  if (verdict === 'ignored') {
    return tell(
      say`This compiler ignores ${barrier} on ${owner}, so ${exception.type} passes through.`,
      'The standard requires the check, but not every compiler makes it.',
      'except.spec',
    );
  }
  return tell(
    say`${exception.type} may not leave ${owner}, which is ${barrier}.`,
    'The promise is checked at run time. Handlers further out get no chance.',
    'except.spec',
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
