import type { Snapshot } from '../../engine';
import { counted } from '../stage/format';
import { tell, type EventOf, type Telling } from './sentence';

/** How the run ended, and what it left undone. */
export function tellEnd({ ending }: EventOf<'end'>, { heap, console }: Snapshot): Telling {
  const leaked = heap.blocks.filter(({ state }) => state === 'leaked').length;
  // Folded blocks may hide more.
  const leaks = `${heap.omittedBlocks > 0 ? 'at least ' : ''}${counted(leaked, 'heap block')} leaked`;
  const losses = [...(leaked > 0 ? [leaks] : []), ...(console.unflushed ? ['some output was never flushed'] : [])];
  const undone = losses.join(', and ').replace(/^./, (first) => first.toUpperCase());
  return tell([undone ? `${ending.cause} ${undone}.` : ending.cause]);
}
