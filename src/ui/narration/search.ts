// The search for a handler.
import type { FrameView, MatchReason } from '../../engine';
import { functionName } from './names';
import { say, tell, type EventOf, type Sentence, type Telling } from './sentence';

export function tellFramePassed(event: EventOf<'search-frame'>, frames: FrameView[]): Telling {
  const noTry = say`${functionName(event.function, 'The')} has no ${'try'} block around this point`;
  const wasCalledByUnwinding = frames.some(
    ({ search, self }, index) => search === 'probing' && self && frames[index - 1]?.isUnwinding,
  );
  return wasCalledByUnwinding
    ? tell(
        say`${noTry}, and the search can go no further.`,
        'A destructor that the unwinding has called may not let an exception out.',
        'except.terminate',
      )
    : tell(
        say`${noTry}, so the search moves on.`,
        'The search comes first. Nothing is destroyed while it goes on.',
        'except.handle',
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
  frames: FrameView[],
): Telling {
  const inLibrary = !frames.some(({ search, isLibrary }) => search === 'probing' && !isLibrary);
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

export function tellNoHandler(event: EventOf<'no-handler'>): Telling {
  return tell(
    event.unwinds
      ? say`Nothing catches the ${event.exception.type}, but this compiler unwinds the stack anyway.`
      : say`Nothing catches the ${event.exception.type}, so the stack is not unwound and its objects are never destroyed.`,
    'Whether an uncaught exception unwinds the stack is up to the compiler.',
    'except.handle',
  );
}
