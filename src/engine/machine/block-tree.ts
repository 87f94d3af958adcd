// The blocks of a heap by address, in a B-tree. Each node knows the largest gap beneath it, so finding room is
// logarithmic. A tree changes in place only the nodes that it made, so a copy costs nothing until one of the two changes.
import type { Block } from './heap';

const MOST_ENTRIES = 32;

/** The extent of some blocks, and the largest gap between them. */
interface Extent {
  start: number;
  end: number;
  gap: number;
}

/** What is known about the live blocks beneath a node. With none, `room` is zero. */
interface Census extends Extent {
  room: number;
  /** The highest of each. */
  size: number;
  attempt: number;
}

interface TreeNode extends Extent {
  owner: object;
  entries: Entry[];
  /** Only snapshots and failures need it, so it is worked out when asked for. */
  census: Census | undefined;
}

type Entry = TreeNode | Block;

const isNode = (entry: Entry): entry is TreeNode => 'entries' in entry;

export class BlockTree {
  /** Nodes replaced since the last copy, which now only copies keep alive. */
  replacedNodes = 0;
  private owner = {};

  constructor(private root: TreeNode = newNode({}, [])) {}

  copy(): BlockTree {
    this.owner = {};
    this.replacedNodes = 0;
    return new BlockTree(this.root);
  }

  /** Adds the block, or replaces the one with the same start. */
  put(block: Block): void {
    const root = (this.root = this.own(this.root));
    this.putIn(root, block);
    if (root.entries.length > MOST_ENTRIES) this.root = newNode(this.owner, [root, this.splitOff(root)]);
  }

  /** The block must be there. */
  remove(block: Block): void {
    this.removeFrom((this.root = this.own(this.root)), block);
  }

  /** The last block that starts at or before the position. */
  before(position: number): Block | undefined {
    let entry: Entry = this.root;
    while (isNode(entry)) {
      const index = lastBefore(entry, position);
      if (index < 0) return undefined;
      entry = entry.entries[index];
    }
    return entry;
  }

  /** The lowest position from `lowest` up that has `size` free before `limit`. */
  firstFit(size: number, lowest: number, limit: number): number | undefined {
    const { start, end, gap } = this.root;
    const position = start - lowest < size && gap < size ? Math.max(lowest, end) : fitIn(this.root, size, lowest);
    return position + size <= limit ? position : undefined;
  }

  /** In order of address. */
  liveBlocks(): Block[] {
    const live: Block[] = [];
    const visit = (entry: Entry): void => {
      if (isNode(entry)) entry.entries.forEach(visit);
      else if (entry.freedLine === undefined) live.push(entry);
    };
    visit(this.root);
    return live;
  }

  /** The largest gap before `limit`, counting freed blocks as free. */
  largestGap(limit: number): number {
    const { start, end, gap } = censusOf(this.root);
    return Math.max(start, gap, limit - end);
  }

  /** The room that live blocks take before the position. */
  roomBefore(position: number): number {
    const roomIn = (entry: Entry): number => {
      if (entry.start >= position) return 0;
      if (entry.end <= position || !isNode(entry)) return censusOf(entry).room;
      return entry.entries.reduce((sum, each) => sum + roomIn(each), 0);
    };
    return roomIn(this.root);
  }

  /** The ranges that live blocks take, in order. Gaps under `resolution` may be left in them. */
  clusters(resolution: number): { start: number; end: number }[] {
    const clustersIn = (entry: Entry): Extent[] => {
      const census = censusOf(entry);
      if (census.room === 0) return [];
      return isNode(entry) && census.gap >= resolution ? entry.entries.flatMap(clustersIn) : [census];
    };
    return clustersIn(this.root);
  }

  /** The live blocks with the highest values of a field. Among equals, higher addresses win. */
  highest(field: 'size' | 'attempt', count: number): Block[] {
    const found: Block[] = [];
    // The best is last, and a node is opened only once it is the best.
    const candidates: { entry: Entry; score: number }[] = [{ entry: this.root, score: 0 }];
    for (let best = candidates.pop(); best && found.length < count; best = candidates.pop()) {
      if (!isNode(best.entry)) {
        found.push(best.entry);
        continue;
      }
      for (const entry of best.entry.entries) {
        const census = censusOf(entry);
        if (census.room > 0) candidates.push({ entry, score: census[field] });
      }
      candidates.sort((a, b) => a.score - b.score || a.entry.start - b.entry.start);
    }
    return found;
  }

  private own(node: TreeNode): TreeNode {
    if (node.owner !== this.owner) {
      this.replacedNodes++;
      const { start, end, gap, entries } = node;
      return { start, end, gap, owner: this.owner, entries: entries.slice(), census: undefined };
    }
    node.census = undefined;
    return node;
  }

  /** Whether the block was added, and did not replace another. */
  private putIn(node: TreeNode, block: Block): boolean {
    const { entries } = node;
    const index = lastBefore(node, block.start);
    const place = Math.max(index, 0);
    const neighbour = entries.length > 0 ? entries[place] : undefined;
    if (neighbour && isNode(neighbour)) {
      const child = (entries[place] = this.own(neighbour));
      if (!this.putIn(child, block)) return false;
      if (child.entries.length > MOST_ENTRIES) entries.splice(place + 1, 0, this.splitOff(child));
    } else if (neighbour?.start === block.start) {
      entries[place] = block;
      return false;
    } else if (index === entries.length - 1) entries.push(block);
    else entries.splice(index + 1, 0, block);
    // Most blocks go at the end, which needs no look at the others.
    if (neighbour && block.start >= node.end) {
      node.gap = Math.max(node.gap, block.start - node.end);
      node.end = block.end;
    } else measure(node);
    return true;
  }

  private splitOff(node: TreeNode): TreeNode {
    const upper = newNode(this.owner, node.entries.splice(MOST_ENTRIES / 2));
    measure(node);
    return upper;
  }

  /** Nodes are dropped when empty and never merged, so the tree is as shallow as it was at its fullest. */
  private removeFrom(node: TreeNode, block: Block): void {
    const { entries } = node;
    const index = lastBefore(node, block.start);
    const entry = entries[index];
    const child = isNode(entry) ? (entries[index] = this.own(entry)) : undefined;
    if (child) this.removeFrom(child, block);
    if (!child?.entries.length) entries.splice(index, 1);
    measure(node);
  }
}

function newNode(owner: object, entries: Entry[]): TreeNode {
  const node: TreeNode = { start: 0, end: 0, gap: 0, owner, entries, census: undefined };
  measure(node);
  return node;
}

function measure(node: TreeNode): void {
  const { entries } = node;
  let end = (node.start = entries.length > 0 ? entries[0].start : 0);
  let gap = 0;
  for (const entry of entries) {
    gap = Math.max(gap, entry.start - end, isNode(entry) ? entry.gap : 0);
    ({ end } = entry);
  }
  node.end = end;
  node.gap = gap;
}

/** The index of the last entry that starts at or before the position, or -1. */
function lastBefore({ entries }: TreeNode, position: number): number {
  if (entries.length === 0 || entries[entries.length - 1].start <= position) return entries.length - 1;
  let low = -1;
  for (let high = entries.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (entries[middle].start <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The lowest position from `lowest` up that has `size` free among the node's blocks, or else after them all. */
function fitIn(node: TreeNode, size: number, lowest: number): number {
  let position = lowest;
  for (const entry of node.entries) {
    if (entry.start - position >= size) break;
    if (entry.end <= position) continue;
    position = isNode(entry) && entry.gap >= size ? fitIn(entry, size, position) : entry.end;
    if (position < entry.end) break;
  }
  return position;
}

const censusOf = (entry: Entry): Census =>
  isNode(entry) ? (entry.census ??= takeCensus(entry.entries)) : takeCensus([entry]);

/** One object for all the entries: after a seek, most leaves of a large heap may need this. */
function takeCensus(entries: Entry[]): Census {
  const total: Census = { start: 0, end: 0, gap: 0, room: 0, size: 0, attempt: 0 };
  for (const entry of entries) {
    if (isNode(entry)) {
      const census = censusOf(entry);
      addAbove(total, census, census.gap, census.room);
    } else if (entry.freedLine === undefined) addAbove(total, entry, 0, entry.end - entry.start);
  }
  return total;
}

function addAbove(total: Census, { start, end, size, attempt }: Block | Census, gap: number, room: number): void {
  if (room === 0) return;
  if (total.room === 0) total.start = total.end = start;
  total.gap = Math.max(total.gap, start - total.end, gap);
  total.end = end;
  total.room += room;
  total.size = Math.max(total.size, size);
  total.attempt = Math.max(total.attempt, attempt);
}
