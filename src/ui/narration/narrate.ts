import type { EventKind } from '../../engine';
import type { ShownSnapshot } from '../../worker/client';
import { FINDING_WORDS } from '../stage/vocabulary';
import { tellEnd } from './ending';
import { tellCatch, tellHandlerEnd, tellLeaveFrame, tellTerminate, tellThrow } from './exceptions';
import { tellHandlerCall, tellHandlerReturn, tellSetHandler } from './handlers';
import { tellAllocate, tellConstructed, tellDestroy, tellFailure, tellFree, tellNull } from './memory';
import { functionName } from './names';
import { tellBarrier, tellFramePassed, tellHandlerTest, tellNoHandler } from './search';
import { say, tell, type Telling } from './sentence';

const C_ALLOCATOR = /^(std::)?(malloc|calloc|realloc|aligned_alloc|strdup)$/;

/** What is said in place of the steps that would tell the output or the ending. */
const WHILE_HIDDEN: Partial<Record<EventKind, string>> = {
  dialog: 'A message box appears.',
  abort: 'The program is ending.',
  exit: 'The program is ending.',
  end: 'The run is over. One more step reveals its output and how it ended.',
};

function tellStatement({ event, frames, excerpt }: ShownSnapshot): Telling {
  const frame = frames.at(-1);
  if (!frame) return tell(say`Line ${event.line} is about to run.`);
  if (!frame.isLibrary) return tell(say`${functionName(frame.name, 'The')} is about to run line ${event.line}.`);
  const [code, comment] = excerpt?.source.split('\n')[excerpt.line - 1]?.split('//') ?? [];
  const statement = code ? say`${code.trim().replace(/ ?[{;]$/, '')}` : ['its next statement'];
  return tell(say`In the library, ${functionName(frame.name)} is about to run ${statement}.`, comment?.trim());
}

/** One sentence for the step's event, in the program's own names. */
export function narrate(snapshot: ShownSnapshot, isOutputHidden = false): Telling {
  const { event, frames, heap } = snapshot;
  const discreet = isOutputHidden && WHILE_HIDDEN[event.kind];
  if (discreet) return tell([discreet]);
  switch (event.kind) {
    case 'start':
      return tell(
        say`The program is about to start.`,
        'Global objects are built first, and then main is called.',
        'basic.start',
      );
    case 'statement':
      return tellStatement(snapshot);
    case 'call':
      return tell(say`${functionName(event.function, 'The')} is called, and gets a frame on the stack.`);
    case 'return':
      return tell(say`${functionName(event.function, 'The')} returns.`);
    case 'constructed':
      return tellConstructed(event);
    case 'destroy':
      return tellDestroy(event);
    case 'throw':
      return tellThrow(event);
    case 'search-frame':
      return tellFramePassed(event, frames);
    case 'search-handler':
      return tellHandlerTest(event, frames);
    case 'barrier':
      return tellBarrier(event);
    case 'no-handler':
      return tellNoHandler(event);
    case 'leave-frame':
      return tellLeaveFrame(event);
    case 'catch':
      return tellCatch(event);
    case 'handler-end':
      return tellHandlerEnd(event);
    case 'set-handler':
      return tellSetHandler(event);
    case 'call-handler':
      return tellHandlerCall(event);
    case 'handler-returned':
      return tellHandlerReturn(event);
    case 'unexpected':
      return tell(
        say`${event.exception.type} violates ${event.barrier} on ${functionName(event.function)}, so ${'std::unexpected()'} is called.`,
        'Its handler may throw an allowed exception instead. By default it calls terminate.',
        'except.unexpected',
      );
    case 'terminate':
      return tellTerminate(event);
    case 'abort':
      return tell(
        say`${'abort()'} ends the program on the spot.`,
        'No destructor or atexit function runs, and buffered output may be lost.',
        'support.start.term',
      );
    case 'exit':
      return tell(
        event.fromMain
          ? say`${'main()'} has ended, so the program exits with status ${event.status}.`
          : say`The program is told to exit with status ${event.status}.`,
        'exit destroys statics and flushes output, but never destroys the locals still on the stack.',
        'support.start.term',
      );
    case 'allocate':
      return tellAllocate(event);
    case 'allocation-failed':
      return tellFailure(event, !C_ALLOCATOR.test(frames.at(-1)?.foldedCall ?? ''));
    case 'new-null':
      return tellNull(event);
    case 'placement':
      return tell(
        event.host
          ? say`Placement ${'new'} builds ${event.object.type} inside ${[event.host]}.`
          : say`Placement ${'new'} builds ${event.object.type} in storage that already exists.`,
        'Nothing is allocated, and the destructor has to be called by name.',
        'new.delete.placement',
      );
    case 'free':
      return tellFree(event, heap.blocks.find(({ id }) => id === event.block)?.attempt);
    case 'dialog':
      return tell(say`A message box appears: “${[event.text.replace(/\s+/g, ' ').trim()]}”`);
    case 'finding':
      return tell(say`${[FINDING_WORDS[event.finding.kind]]}: ${[event.finding.message]}`);
    case 'end':
      return tellEnd(event, snapshot);
  }
}
