import type { HandlersView, Snapshot } from '../../engine';

/** The panel that gets the room. `shared` divides it between the stack and the heap. */
export type Spotlight = 'stack' | 'shared' | 'heap' | 'handlers';

/** A plain `exit` is the ordinary way out, and no drama. */
export function isChainLit(handlers: HandlersView): boolean {
  return handlers.chain.some(({ link }) => link !== 'exit');
}

/** It follows states that last, not single events, so the layout does not twitch at every step. */
export function spotlightOf(snapshot: Snapshot | undefined): Spotlight {
  if (!snapshot) return 'stack';
  const { heap, handlers, exceptions, ending } = snapshot;
  if (isChainLit(handlers)) return 'handlers';
  if (heap.request) return exceptions.length > 0 ? 'shared' : 'heap';
  if (ending && heap.blocks.some(({ state }) => state === 'leaked')) return 'heap';
  // The storage behind strings and containers is not worth taking room from the stack.
  return heap.blocks.some(({ by }) => by !== 'library') ? 'shared' : 'stack';
}

/** A message box, a list of findings or a platform's last words need more than the console's usual height. */
export function consoleNeedsRoom(snapshot: Snapshot | undefined): boolean {
  if (snapshot?.console.dialog) return true;
  return snapshot?.ending !== undefined && (snapshot.ending.outcome !== 'exit' || snapshot.findings.length > 0);
}
