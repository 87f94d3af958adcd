import type { BlockView, HeapView } from '../../../engine';

export interface Range {
  offset: number;
  size: number;
}

/** The widest free range on the map. */
export function widestGap({ occupied, capacity }: Pick<HeapView, 'occupied' | 'capacity'>): Range {
  let widest: Range = { offset: 0, size: 0 };
  let offset = 0;
  for (const used of [...occupied, { offset: capacity, size: 0 }]) {
    if (used.offset - offset > widest.size) widest = { offset, size: used.offset - offset };
    offset = used.offset + used.size;
  }
  return widest;
}

/** A block narrower than this share of a bar cannot be read on it. */
const LEGIBLE = 1 / 50;

/**
 * The stretch of the heap to magnify: around the block in question, or else the newest that is too small to see,
 * and with as many neighbours as leave that block legible.
 */
export function lensOf(
  blocks: BlockView[],
  capacity: number,
  subject?: string,
): (Range & { blocks: BlockView[] }) | undefined {
  const small = blocks.filter(({ size }) => size < capacity * LEGIBLE);
  const centre = small.find(({ id }) => id === subject) ?? small.toSorted((a, b) => b.attempt - a.attempt)[0];
  if (!centre) return undefined;
  const reach = Math.max(centre.size, 8) / LEGIBLE / 4;
  const near = small.filter(
    ({ offset, size }) => offset >= centre.offset - reach && offset + size <= centre.offset + centre.size + reach,
  );
  const last = near[near.length - 1];
  const span = last.offset + last.size - near[0].offset;
  // A round size, so that the scale holds still while blocks come and go.
  const decade = 10 ** Math.floor(Math.log10(Math.max(span, 10)));
  const size = Math.min(capacity, decade * ([2, 5].find((factor) => factor * decade >= span) ?? 10));
  return { offset: Math.min(near[0].offset, capacity - size), size, blocks: near };
}

/** The blocks worth a row: the one in question, then leaks, then the newest. They stay in address order. */
export function listedBlocks(blocks: BlockView[], limit: number, subject?: string): BlockView[] {
  const rank = (block: BlockView): number => (block.id === subject ? 2 : block.state === 'leaked' ? 1 : 0);
  const kept = new Set(blocks.toSorted((a, b) => rank(b) - rank(a) || b.attempt - a.attempt).slice(0, limit));
  return blocks.filter((block) => kept.has(block));
}
