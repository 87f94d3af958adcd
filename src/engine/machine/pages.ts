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

/** One buffer, seen three ways. */
export interface PageContents {
  bytes: Uint8Array;
  view: DataView;
  words: Int32Array;
}

export interface Page extends PageContents {
  epoch: number;
  /** Until the next checkpoint, the version that this one has replaced. */
  older: Page | undefined;
  history: History | undefined;
  /** When set, the version has no contents: it is what undoing its history back to this entry gives. */
  undoTo: number | undefined;
}

/** Shared by versions of a page that differ little: see page-versions.ts. */
export interface History {
  newest: Int32Array;
  /** What was overwritten, oldest first, as pairs of a word's index and its value. */
  undo: number[];
}

export interface Directory {
  epoch: number;
  children: PageNode[];
}

export type PageNode = Page | Directory;

/** Unmapped shadow past the end makes an access that crosses pages fail its quick check. */
export const PAGE_BYTES = 2 * PAGE_SIZE + 8;
export const DIRECTORY_BYTES = 8 * FAN_OUT;

/** Buffers are slow to make, so neighbours in time share one. */
const PAGES_PER_BUFFER = 16;
let buffer = new ArrayBuffer(0);
let bufferUsed = 0;

export function newContents(size = PAGE_BYTES): PageContents {
  if (bufferUsed + size > buffer.byteLength) [buffer, bufferUsed] = [new ArrayBuffer(PAGES_PER_BUFFER * PAGE_BYTES), 0];
  const start = bufferUsed;
  bufferUsed += size;
  return {
    bytes: new Uint8Array(buffer, start, size),
    view: new DataView(buffer, start, size),
    words: new Int32Array(buffer, start, size / 4),
  };
}

export function newPage(epoch: number, { bytes, view, words } = newContents()): Page {
  return { epoch, bytes, view, words, older: undefined, history: undefined, undoTo: undefined };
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

/** The value, with its shadow in the byte above, that all the bytes of a range have. */
export function commonCell({ epoch, bytes }: Page, offset: number, length: number): number | undefined {
  const [value, shadow] = [bytes[offset], bytes[PAGE_SIZE + offset]];
  const end = epoch === UNIFORM ? offset : offset + length;
  for (let index = offset; index < end; index++)
    if (bytes[index] !== value || bytes[PAGE_SIZE + index] !== shadow) return undefined;
  return (shadow << 8) | value;
}

/** Visits the pages under a node that hold bytes of their own, and were made in the epoch or later. */
export function forEachPageSince(node: PageNode, epoch: number, visit: (page: Page) => void): void {
  if (node.epoch < epoch) return;
  if ('children' in node) for (const child of node.children) forEachPageSince(child, epoch, visit);
  else visit(node);
}
