// Sparse bytes with their shadows. Nothing here checks an access: see access.ts.
import { contains, type Region } from '../codegen/address-space';
import { PageVersions } from './page-versions';
import {
  commonCell,
  type Directory,
  DIRECTORY_BYTES,
  FAN_OUT,
  forEachPageSince,
  LEVELS,
  newPage,
  type Page,
  PAGE_BYTES,
  PAGE_SIZE,
  type PageNode,
  Shadow,
  SPANS,
  UNIFORM,
  uniformNode,
  WRITABLE,
} from './pages';
import { WarmPages } from './warm-pages';

export const CACHE_SLOTS = 256;
/** Below this, a loop beats a call into the typed array. */
const SHORT = 48;

/** Read-only data. It only grows, and no run can change it, so it stays outside checkpoints. */
export interface ConstantData {
  region: Region;
  items: { address: number; bytes: Uint8Array }[];
}

export interface MemoryCheckpoint {
  root: Directory;
  pageCount: number;
  warmPages: Float64Array;
  /** Since the checkpoint before, and what only that one now keeps alive. */
  changedPages: number;
  replacedBytes: number;
}

/** Returns true to stop. In a uniform page, `length` can run past the page's end. */
type RunVisitor = (page: Page, offset: number, length: number, address: number) => boolean | void;

/** Part of what a copy reads, with its `commonCell`. Without one, it lies in a single page. */
interface Run {
  start: number;
  length: number;
  cell: number | undefined;
}

const UNMAPPED = uniformNode(0, 0, Shadow.unmapped) as Page;
const slotOf = (address: number): number => (address >>> 12) & (CACHE_SLOTS - 1);

export class Memory {
  /** The pages last used, by the low bits of their number. A tag is a page's address. */
  readonly readTags = new Float64Array(CACHE_SLOTS).fill(-1);
  readonly writeTags = new Float64Array(CACHE_SLOTS).fill(-1);
  readonly views: DataView[] = new Array<DataView>(CACHE_SLOTS).fill(UNMAPPED.view);
  private readonly pages: Page[] = new Array<Page>(CACHE_SLOTS).fill(UNMAPPED);

  /** Pages that hold bytes of their own. */
  pageCount = 0;

  private replacedBytes = 0;
  private root = uniformNode(LEVELS, 0, Shadow.unmapped) as Directory;
  private epoch = 0;
  private readonly versions = new PageVersions();
  private readonly warmPages = new WarmPages(CACHE_SLOTS);
  private isBeingWatched = false;
  private isCacheDisturbed = false;
  private readonly constantPages = new Map<number, Page>();
  private constantsLoaded = 0;

  constructor(
    private readonly constants: ConstantData,
    private readonly pageLimit: number,
    private readonly onLimit: () => never,
    private readonly onColdPage: () => void = () => {},
  ) {}

  save(): MemoryCheckpoint {
    let { replacedBytes } = this;
    let changedPages = 0;
    forEachPageSince(this.root, this.epoch, (page) => {
      if (page.older) changedPages++;
      replacedBytes += this.versions.seal(page);
    });
    this.epoch++;
    this.replacedBytes = 0;
    this.writeTags.fill(-1);
    return {
      root: this.root,
      pageCount: this.pageCount,
      warmPages: this.warmPages.save(),
      changedPages,
      replacedBytes,
    };
  }

  restore({ root, pageCount, warmPages }: MemoryCheckpoint): void {
    forEachPageSince(this.root, this.epoch, (page) => this.versions.discard(page));
    this.epoch++;
    this.root = root;
    this.pageCount = pageCount;
    this.warmPages.restore(warmPages);
    this.forgetCache();
  }

  /** What `look` reads makes no difference to the run. */
  watch(look: () => void): void {
    this.isBeingWatched = true;
    try {
      look();
    } finally {
      this.isBeingWatched = false;
      if (this.isCacheDisturbed) this.forgetCache();
    }
  }

  /** The page that holds the address, for reading. */
  pageAt(address: number): Page {
    const slot = slotOf(address);
    const base = address - (address & (PAGE_SIZE - 1));
    if (contains(this.constants.region, address)) return this.remember(slot, base, this.constantPage(base), false);
    if (this.readTags[slot] === base) return this.pages[slot];
    if (!(address >= 0 && address < SPANS[LEVELS])) return UNMAPPED;
    let node: PageNode = this.root;
    for (let height = LEVELS; height > 0; height--) node = (node as Directory).children[childIndex(address, height)];
    const page = node as Page;
    if (page.undoTo !== undefined) return this.ownPageAt(address);
    return this.remember(slot, base, page, page.epoch === this.epoch);
  }

  /** The page that holds a mapped address, for writing. */
  ownPageAt(address: number): Page {
    const slot = slotOf(address);
    const base = address - (address & (PAGE_SIZE - 1));
    if (this.writeTags[slot] === base) return this.pages[slot];
    let directory = (this.root = this.ownDirectory(this.root));
    for (let height = LEVELS; height > 1; height--) {
      const index = childIndex(address, height);
      directory = directory.children[index] = this.ownDirectory(directory.children[index] as Directory);
    }
    const index = childIndex(address, 1);
    let page = directory.children[index] as Page;
    if (page.epoch !== this.epoch) {
      if (page.epoch === UNIFORM && ++this.pageCount > this.pageLimit) this.onLimit();
      page = directory.children[index] = this.versions.successor(page, this.epoch);
    }
    return this.remember(slot, base, page, true);
  }

  byteAt(address: number): number {
    return this.pageAt(address).bytes[address & (PAGE_SIZE - 1)];
  }

  shadowAt(address: number): number {
    return this.pageAt(address).bytes[PAGE_SIZE + (address & (PAGE_SIZE - 1))];
  }

  write(address: number, size: number, from: Uint8Array): void {
    for (let index = 0; index < size;) {
      const { bytes } = this.ownPageAt(address + index);
      for (let offset = (address + index) & (PAGE_SIZE - 1); offset < PAGE_SIZE && index < size; offset++, index++) {
        bytes[offset] = from[index];
        bytes[PAGE_SIZE + offset] = Shadow.initialized;
      }
    }
  }

  /** The first address whose shadow has none of the bits in `mask`. */
  firstWithout(address: number, size: number, mask: number): number | undefined {
    let found: number | undefined;
    this.forEachRun(address, size, ({ epoch, bytes, words }, offset, length, start) => {
      const count = epoch === UNIFORM ? 1 : length;
      let index = 0;
      // Four at a time while all is well. A mask of two bits is met by either.
      const all = mask * 0x01010101;
      for (; offset % 4 === 0 && index + 4 <= count; index += 4) {
        const shadows = words[(PAGE_SIZE + offset + index) >> 2] & all;
        if (((shadows | (shadows >> 1)) & 0x01010101) !== 0x01010101) break;
      }
      for (; index < count; index++) {
        if (bytes[PAGE_SIZE + offset + index] & mask) continue;
        found = start + index;
        return true;
      }
      return false;
    });
    return found;
  }

  forEachRun(address: number, size: number, visit: RunVisitor): void {
    while (size > 0) {
      const page = this.pageAt(address);
      const offset = address & (PAGE_SIZE - 1);
      const reach = page.epoch === UNIFORM && size > PAGE_SIZE ? this.uniformReach(address) : PAGE_SIZE - offset;
      const length = Math.min(size, reach);
      if (visit(page, offset, length, address)) return;
      address += length;
      size -= length;
    }
  }

  fill(address: number, size: number, value: number, shadow: number): void {
    const end = address + size;
    const wholeStart = Math.min(end, Math.ceil(address / PAGE_SIZE) * PAGE_SIZE);
    const wholeEnd = Math.max(wholeStart, Math.floor(end / PAGE_SIZE) * PAGE_SIZE);
    if (wholeStart > address) this.fillInPage(address, wholeStart - address, value, shadow);
    if (end > wholeEnd) this.fillInPage(wholeEnd, end - wholeEnd, value, shadow);
    if (wholeEnd === wholeStart) return;
    this.root = this.fillPages(this.root, LEVELS, 0, wholeStart, wholeEnd, value, shadow) as Directory;
    this.forgetCache();
  }

  /** Moves bytes together with whether they are initialised, and returns how many it had to touch. They may overlap. */
  copy(to: number, from: number, size: number): number {
    const toOffset = to & (PAGE_SIZE - 1);
    const fromOffset = from & (PAGE_SIZE - 1);
    if (Math.max(toOffset, fromOffset) + size <= PAGE_SIZE) {
      const target = this.ownPageAt(to).bytes;
      const source = this.pageAt(from).bytes;
      if (size > SHORT && !contains(this.constants.region, from)) {
        target.set(source.subarray(fromOffset, fromOffset + size), toOffset);
        target.set(source.subarray(PAGE_SIZE + fromOffset, PAGE_SIZE + fromOffset + size), PAGE_SIZE + toOffset);
        return size;
      }
      const step = to > from ? -1 : 1;
      for (let left = size, index = to > from ? size - 1 : 0; left > 0; left--, index += step) {
        target[toOffset + index] = source[fromOffset + index];
        target[PAGE_SIZE + toOffset + index] = source[PAGE_SIZE + fromOffset + index] | WRITABLE;
      }
      return size;
    }
    // Bytes that are all alike are filled in, and not copied, so that they take no pages.
    const runs: Run[] = [];
    let touched = 0;
    this.forEachRun(from, size, (page, offset, length, start) => {
      const cell = commonCell(page, offset, length);
      const last = runs.at(-1);
      if (cell !== undefined && last?.cell === cell) last.length += length;
      else runs.push({ start, length, cell });
      touched += Math.min(length, PAGE_SIZE);
    });
    this.requirePagesFor(runs, to - from);
    if (to > from) runs.reverse();
    for (const { start, length, cell } of runs) {
      const target = to + start - from;
      if (cell !== undefined) {
        this.fill(target, length, cell & 0xff, (cell >> 8) | WRITABLE);
        continue;
      }
      const head = Math.min(length, PAGE_SIZE - (target & (PAGE_SIZE - 1)));
      if (to <= from) this.copy(target, start, head);
      if (head < length) this.copy(target + head, start + head, length - head);
      if (to > from) this.copy(target, start, head);
    }
    return touched;
  }

  /** A copy that is going to pass the limit would take seconds to get there. */
  private requirePagesFor(runs: Run[], shift: number): void {
    const room = this.pageLimit - this.pageCount;
    if (runs.length <= room) return;
    const needsPage = ({ start, length, cell }: Run): boolean =>
      cell === undefined && length === PAGE_SIZE && this.pageAt(start + shift).epoch === UNIFORM;
    if (runs.filter(needsPage).length > room) this.onLimit();
  }

  private fillInPage(address: number, size: number, value: number, shadow: number): void {
    const known = this.pageAt(address);
    if (known.epoch === UNIFORM && known.bytes[0] === value && known.bytes[PAGE_SIZE] === shadow) return;
    const { bytes } = this.ownPageAt(address);
    const start = address & (PAGE_SIZE - 1);
    if (size > SHORT) {
      bytes.fill(value, start, start + size).fill(shadow, PAGE_SIZE + start, PAGE_SIZE + start + size);
      return;
    }
    for (let offset = start; offset < start + size; offset++) {
      bytes[offset] = value;
      bytes[PAGE_SIZE + offset] = shadow;
    }
  }

  private fillPages(
    node: PageNode,
    height: number,
    base: number,
    start: number,
    end: number,
    value: number,
    shadow: number,
  ): PageNode {
    if (start <= base && base + SPANS[height] <= end) {
      forEachPageSince(node, 0, (page) => {
        this.pageCount--;
        if (page.epoch === this.epoch) this.versions.discard(page);
        if (page.epoch !== this.epoch || page.older) this.replacedBytes += PAGE_BYTES;
      });
      return uniformNode(height, value, shadow);
    }
    const directory = this.ownDirectory(node as Directory);
    const span = SPANS[height - 1];
    const last = Math.min(FAN_OUT, Math.ceil((end - base) / span));
    const whole = uniformNode(height - 1, value, shadow);
    for (let index = Math.max(0, Math.floor((start - base) / span)); index < last; index++) {
      const child = directory.children[index];
      const childBase = base + index * span;
      const isSimple = child.epoch === UNIFORM && start <= childBase && childBase + span <= end;
      directory.children[index] = isSimple
        ? whole
        : this.fillPages(child, height - 1, childBase, start, end, value, shadow);
    }
    return directory;
  }

  /** How far the largest uniform node around the address goes on. */
  private uniformReach(address: number): number {
    if (!(address >= 0 && address < SPANS[LEVELS])) return Infinity;
    let node: PageNode = this.root;
    let height = LEVELS;
    for (; node.epoch !== UNIFORM; height--) node = (node as Directory).children[childIndex(address, height)];
    return SPANS[height] - (address % SPANS[height]);
  }

  private ownDirectory(directory: Directory): Directory {
    if (directory.epoch === this.epoch) return directory;
    if (directory.epoch !== UNIFORM) this.replacedBytes += DIRECTORY_BYTES;
    return { epoch: this.epoch, children: directory.children.slice() };
  }

  private remember(slot: number, base: number, page: Page, isOwn: boolean): Page {
    if (this.isBeingWatched) this.isCacheDisturbed = true;
    else if (this.warmPages.use(slot, base)) this.onColdPage();
    this.readTags[slot] = base;
    this.writeTags[slot] = isOwn ? base : -1;
    this.pages[slot] = page;
    this.views[slot] = page.view;
    return page;
  }

  private forgetCache(): void {
    this.isCacheDisturbed = false;
    this.readTags.fill(-1);
    this.writeTags.fill(-1);
  }

  private constantPage(base: number): Page {
    const { items } = this.constants;
    for (; this.constantsLoaded < items.length; this.constantsLoaded++) {
      const { address, bytes } = items[this.constantsLoaded];
      bytes.forEach((byte, index) => {
        const offset = (address + index) & (PAGE_SIZE - 1);
        const pageBase = address + index - offset;
        const page = this.constantPages.get(pageBase) ?? newPage(0);
        this.constantPages.set(pageBase, page);
        page.bytes[offset] = byte;
        page.bytes[PAGE_SIZE + offset] = Shadow.constant;
      });
    }
    return this.constantPages.get(base) ?? UNMAPPED;
  }
}

const childIndex = (address: number, height: number): number => Math.floor(address / SPANS[height - 1]) & (FAN_OUT - 1);
