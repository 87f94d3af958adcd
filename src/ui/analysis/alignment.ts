export interface Alignment {
  /** The length of the shared timeline. */
  length: number;
  /** The position at which both runs show their parting step. */
  parting: number;
  /** For each run, the position of its first step. */
  starts: number[];
}

/** Lays runs on one timeline so that they reach their parting together. The one with less to do before it waits. */
export function align(runs: { steps: number; partsAt: number }[]): Alignment {
  const parting = Math.max(...runs.map(({ partsAt }) => partsAt));
  const starts = runs.map(({ partsAt }) => parting - partsAt);
  return { parting, starts, length: Math.max(...runs.map(({ steps }, index) => starts[index] + steps)) };
}
