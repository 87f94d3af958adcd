// Guest memory is a radix tree of pages. A subtree whose bytes are all alike is one shared node, so filling gigabytes
// costs a few stores. A node may be changed only in the epoch that made it, so a checkpoint is just the root.

export const PAGE_SIZE = 4096;
export const FAN_OUT = 512;
export const LEVELS = 4;
/** The bytes under one node, by its height. */
export const SPANS = Array.from({ length: LEVELS + 1 }, (_, height) => PAGE_SIZE * FAN_OUT ** height);

/** Each byte has a shadow, `PAGE_SIZE` further on in its page. Bit 0 allows writing and bit 1 reading. */
export const Shadow = { unmapped: 0, uninitialized: 1, constant: 2, initialized: 3, freed: 4, dead: 8 } as const;
export type Shadow = (typeof Shadow)[keyof typeof Shadow];
export const WRITABLE = 1;
export const READABLE = 2;

/** The epoch of nodes whose bytes are all alike. */
export const UNIFORM = -1;

export interface Page {
  epoch: number;
  bytes: Uint8Array;
  view: DataView;
}

export interface Directory {
  epoch: number;
  children: PageNode[];
}

export type PageNode = Page | Directory;

/** Unmapped shadow past the end makes an access that crosses pages fail its quick check. */
export const PAGE_BYTES = 2 * PAGE_SIZE + 8;
export const DIRECTORY_BYTES = 8 * FAN_OUT;

export function newPage(epoch: number): Page {
  const bytes = new Uint8Array(PAGE_BYTES);
  return { epoch, bytes, view: new DataView(bytes.buffer) };
}

const uniformNodes = new Map<number, PageNode>();

export function uniformNode(height: number, value: number, shadow: number): PageNode {
  const key = (height << 16) | (value << 8) | shadow;
  let node = uniformNodes.get(key);
  if (node) return node;
  if (height === 0) {
    node = newPage(UNIFORM);
    node.bytes.fill(value, 0, PAGE_SIZE).fill(shadow, PAGE_SIZE, 2 * PAGE_SIZE);
  } else {
    node = { epoch: UNIFORM, children: new Array<PageNode>(FAN_OUT).fill(uniformNode(height - 1, value, shadow)) };
  }
  uniformNodes.set(key, node);
  return node;
}

/** Visits the pages under a node that hold bytes of their own, and were made in the epoch or later. */
export function forEachPageSince(node: PageNode, epoch: number, visit: (page: Page) => void): void {
  if (node.epoch < epoch) return;
  if ('children' in node) for (const child of node.children) forEachPageSince(child, epoch, visit);
  else visit(node);
}
