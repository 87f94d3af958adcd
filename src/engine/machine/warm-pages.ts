// Which pages have been used lately. Reaching any other is slow, so it counts against the run's budget. The cache in
// memory.ts cannot say, because checkpoints and snapshots disturb it and a replay must count the same.

/** For each slot of that cache, newest first. The page in a slot is always among them. */
const WAYS = 8;

export class WarmPages {
  private pages: Float64Array;
  private isShared = false;

  constructor(slots: number) {
    this.pages = new Float64Array(slots * WAYS).fill(-1);
  }

  /** Whether the page was cold. */
  use(slot: number, page: number): boolean {
    const first = slot * WAYS;
    for (let way = first; way < first + WAYS; way++) if (this.pages[way] === page) return false;
    if (this.isShared) this.pages = this.pages.slice();
    this.isShared = false;
    for (let way = first + WAYS - 1; way > first; way--) this.pages[way] = this.pages[way - 1];
    this.pages[first] = page;
    return true;
  }

  save(): Float64Array {
    this.isShared = true;
    return this.pages;
  }

  restore(pages: Float64Array): void {
    this.isShared = true;
    this.pages = pages;
  }
}
