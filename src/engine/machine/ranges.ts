// An immutable treap of disjoint ranges. Each node knows the largest gap beneath it, so finding room is logarithmic,
// and a change copies only one path, so a checkpoint is just the root.

export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Ranges<Item extends Range> = RangeNode<Item> | undefined;

export interface RangeNode<Item extends Range> {
  readonly item: Item;
  readonly priority: number;
  readonly left: Ranges<Item>;
  readonly right: Ranges<Item>;
  /** The extent of the subtree, and the largest gap inside it. */
  readonly first: number;
  readonly last: number;
  readonly gap: number;
}

function node<Item extends Range>(
  item: Item,
  priority: number,
  left: Ranges<Item>,
  right: Ranges<Item>,
): RangeNode<Item> {
  const before = left ? Math.max(left.gap, item.start - left.last) : 0;
  const after = right ? Math.max(right.gap, right.first - item.end) : 0;
  const first = left ? left.first : item.start;
  return { item, priority, left, right, first, last: right ? right.last : item.end, gap: Math.max(before, after) };
}

function priorityOf({ start }: Range): number {
  let hash = Math.imul(start ^ (start / 2 ** 32), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 2;
}

/** Adds the item, or replaces the one with the same start. */
export function withRange<Item extends Range>(tree: Ranges<Item>, item: Item): RangeNode<Item> {
  if (!tree) return node(item, priorityOf(item), undefined, undefined);
  const { priority, left, right } = tree;
  if (item.start === tree.item.start) return node(item, priority, left, right);
  if (item.start < tree.item.start) {
    const child = withRange(left, item);
    if (child.priority <= priority) return node(tree.item, priority, child, right);
    return node(child.item, child.priority, child.left, node(tree.item, priority, child.right, right));
  }
  const child = withRange(right, item);
  if (child.priority <= priority) return node(tree.item, priority, left, child);
  return node(child.item, child.priority, node(tree.item, priority, left, child.left), child.right);
}

export function withoutRange<Item extends Range>(tree: Ranges<Item>, start: number): Ranges<Item> {
  if (!tree) return undefined;
  const { item, priority, left, right } = tree;
  if (start === item.start) return joined(left, right);
  return start < item.start
    ? node(item, priority, withoutRange(left, start), right)
    : node(item, priority, left, withoutRange(right, start));
}

function joined<Item extends Range>(left: Ranges<Item>, right: Ranges<Item>): Ranges<Item> {
  if (!left || !right) return left ?? right;
  return left.priority > right.priority
    ? node(left.item, left.priority, left.left, joined(left.right, right))
    : node(right.item, right.priority, joined(left, right.left), right.right);
}

/** The last item that starts at or before the position. */
export function rangeBefore<Item extends Range>(tree: Ranges<Item>, position: number): Item | undefined {
  let found: Item | undefined;
  while (tree) {
    if (tree.item.start <= position) found = tree.item;
    tree = tree.item.start <= position ? tree.right : tree.left;
  }
  return found;
}

export function largestGap(tree: Ranges<Range>, from: number, to: number): number {
  return tree ? Math.max(tree.first - from, tree.gap, to - tree.last) : to - from;
}

/** The lowest position between `from` and `to`, and not below `lowest`, with `size` free. */
export function firstFit(tree: Ranges<Range>, from: number, to: number, size: number, lowest = 0): number | undefined {
  if (to - lowest < size || largestGap(tree, from, to) < size) return undefined;
  if (!tree) return Math.max(from, lowest);
  return (
    firstFit(tree.left, from, tree.item.start, size, lowest) ?? firstFit(tree.right, tree.item.end, to, size, lowest)
  );
}

export function forEachRange<Item extends Range>(tree: Ranges<Item>, visit: (item: Item) => void): void {
  if (!tree) return;
  forEachRange(tree.left, visit);
  visit(tree.item);
  forEachRange(tree.right, visit);
}
