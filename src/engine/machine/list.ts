/** An immutable list, newest first. Checkpoints share it instead of copying it. */
export type List<Item> = { readonly item: Item; readonly rest: List<Item> } | undefined;

export const prepend = <Item>(item: Item, rest: List<Item>): List<Item> => ({ item, rest });

export function* itemsOf<Item>(list: List<Item>): Generator<Item> {
  for (; list; list = list.rest) yield list.item;
}

export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

export function findItem<Item>(list: List<Item>, test: (item: Item) => boolean): Item | undefined {
  for (; list; list = list.rest) if (test(list.item)) return list.item;
  return undefined;
}

/** The newest items of an endless series, in two generations so that forgetting costs nothing. */
export interface Recent<Item> {
  readonly newer: List<Item>;
  readonly older: List<Item>;
  readonly count: number;
}

const GENERATION = 128;

export const NOTHING_RECENT: Recent<never> = { newer: undefined, older: undefined, count: 0 };

export function remember<Item>({ newer, older, count }: Recent<Item>, item: Item): Recent<Item> {
  return count < GENERATION
    ? { newer: prepend(item, newer), older, count: count + 1 }
    : { newer: prepend(item, undefined), older: newer, count: 1 };
}

export const recentItems = <Item>({ newer, older }: Recent<Item>): Item[] => [...itemsOf(newer), ...itemsOf(older)];

export const findRecent = <Item>({ newer, older }: Recent<Item>, test: (item: Item) => boolean): Item | undefined =>
  findItem(newer, test) ?? findItem(older, test);
