// What the generator knows while it writes one program. Code may use only what was declared before it,
// so nothing recurses and every program ends.
import { Random } from '../../tooling/random';

export type Year = 1998 | 2011 | 2014 | 2017 | 2020;

const FEATURES = [
  'throwingDestructors',
  'throwingCopies',
  'barriers',
  'functionTryBlocks',
  'allocation',
  'statics',
  'exceptionPointers',
  'earlyEndings',
] as const;
type Feature = (typeof FEATURES)[number];

/** Anything dearer is not used again, which keeps the run time from growing exponentially. */
const MAX_REUSABLE_COST = 40;

export interface ClassInfo {
  name: string;
  /** Roughly the lines printed in one object's life. */
  cost: number;
  ancestors: ClassInfo[];
  /** Whether classes that derive from this one do so virtually. */
  isSharedBase: boolean;
  hasVirtualDestructor: boolean;
  hasAllocator: boolean;
}

export interface Variable {
  name: string;
  type: ClassInfo;
}

export type ReturnType = ClassInfo | 'int' | 'void';

export interface FunctionInfo {
  name: string;
  cost: number;
  /** Absent for an int. */
  parameters: (ClassInfo | undefined)[];
  returns: ReturnType;
}

export interface Scope {
  /** How many more levels of statements may nest. */
  depth: number;
  variables: Variable[];
  /** Absent where a return statement is not allowed. */
  returns?: ReturnType;
  inLoop?: boolean;
  inHandler?: boolean;
}

export class Context {
  readonly random: Random;
  readonly year: Year;
  readonly classes: ClassInfo[] = [];
  readonly functions: FunctionInfo[] = [];
  private readonly features: Set<Feature>;
  private lastNumber = 0;
  private spent = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.year = this.random.pick<Year>([1998, 1998, 2011, 2014, 2014, 2017, 2017, 2017, 2020]);
    // Each program leaves some features out, so that the others are not always cut short by the same ending.
    this.features = new Set(FEATURES.filter(() => this.random.chance(0.55)));
  }

  has(feature: Feature): boolean {
    return this.features.has(feature);
  }

  sometimes(feature: Feature, probability: number): boolean {
    return this.has(feature) && this.random.chance(probability);
  }

  get isModern(): boolean {
    return this.year >= 2011;
  }

  get hasDynamicSpecifications(): boolean {
    return this.year < 2017;
  }

  get nonThrowing(): string {
    return this.isModern ? 'noexcept' : 'throw()';
  }

  nextNumber(): number {
    return ++this.lastNumber;
  }

  nextName(prefix: string): string {
    return `${prefix}${this.nextNumber()}`;
  }

  spend(cost: number): void {
    this.spent += cost;
  }

  measure<T>(make: () => T): [made: T, cost: number] {
    const before = this.spent;
    return [make(), this.spent - before];
  }

  affordable<T extends { cost: number }>(items: T[]): T[] {
    return items.filter(({ cost }) => cost <= MAX_REUSABLE_COST);
  }

  /** The first class is always affordable. */
  useClass(objects = 1): ClassInfo {
    const type = this.random.pick(this.affordable(this.classes));
    this.spend(type.cost * objects);
    return type;
  }
}

export function nested(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, depth: scope.depth - 1, variables: [...scope.variables], ...changes };
}
