/** A weight (false or 0 rules the choice out) and what to make if it is chosen. */
export type Choice<T> = readonly [weight: number | false, make: () => T];

/** A 32-bit linear congruential generator: a seed must name the same program on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Squaring keeps neighbouring seeds from giving related sequences.
    const spread = Math.imul(seed, 0x9e3779b1);
    this.state = Math.imul(spread ^ (spread >>> 15), spread | 1) >>> 0;
  }

  private fraction(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  several<T>(low: number, high: number, make: () => T): T[] {
    return Array.from({ length: this.between(low, high) }, make);
  }

  choose<T>(...choices: Choice<T>[]): T {
    let rest = this.fraction() * choices.reduce((sum, [weight]) => sum + Number(weight), 0);
    for (const [weight, make] of choices) {
      rest -= Number(weight);
      if (rest < 0) return make();
    }
    throw new Error('Every choice was ruled out');
  }
}
