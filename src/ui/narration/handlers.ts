// The functions that a program installs with set_terminate, set_unexpected and set_new_handler.
import type { HandlerSlot } from '../../engine';
import { SLOT_WORDS } from '../stage/vocabulary';
import { functionName } from './names';
import { say, tell, type EventOf, type Sentence, type Telling } from './sentence';

const DUTIES: Record<HandlerSlot, [text: string, clause?: string]> = {
  terminate: ['A terminate handler must end the program. It may not return.', 'terminate.handler'],
  unexpected: ['An unexpected handler must throw something allowed, or end the program.', 'unexpected.handler'],
  new: ['A new handler must free memory, throw bad_alloc, install another handler or end the program.', 'new.handler'],
  'mfc-new': ['MFC has a new handler of its own. By default it throws a pointer to a CMemoryException.'],
};

const CALLERS: Record<HandlerSlot, string> = {
  terminate: 'std::terminate()',
  unexpected: 'std::unexpected()',
  new: 'operator new',
  'mfc-new': 'operator new',
};

function named(slot: HandlerSlot, handler: string | undefined): Sentence {
  const role = [SLOT_WORDS[slot]];
  return handler ? say`${role} ${functionName(handler)}` : say`default ${role}`;
}

export function tellSetHandler({ slot, handler }: EventOf<'set-handler'>): Telling {
  if (handler) return tell(say`${functionName(handler)} is now the ${[SLOT_WORDS[slot]]}.`, ...DUTIES[slot]);
  return slot === 'new'
    ? tell(
        say`The new handler is removed.`,
        'Without a handler, the next failure ends the loop in operator new.',
        'new.delete.single',
      )
    : tell(say`The ${[SLOT_WORDS[slot]]} is the default one again.`, ...DUTIES[slot]);
}

export function tellHandlerCall({ slot, handler }: EventOf<'call-handler' | 'handler-returned'>): Telling {
  return tell(say`${CALLERS[slot]} calls the ${named(slot, handler)}.`, ...DUTIES[slot]);
}

export function tellHandlerReturn({ slot, handler }: EventOf<'call-handler' | 'handler-returned'>): Telling {
  if (slot === 'terminate' || slot === 'unexpected') {
    return tell(say`The ${named(slot, handler)} returns, which it must never do.`, ...DUTIES[slot]);
  }
  return tell(
    say`The ${named(slot, handler)} returns to ${'operator new'}.`,
    'Returning asks for another try. If nothing has changed, the loop never ends.',
    slot === 'new' ? 'new.handler' : undefined,
  );
}
