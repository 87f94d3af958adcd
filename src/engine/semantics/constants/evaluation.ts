// The state of one evaluation. Its steps are generators, which `run` keeps on a stack of its own, so that neither the
// program's recursion nor a long chain of operators costs JavaScript stack.
import type { Span } from '../../syntax/diagnostic';
import type { Variable } from '../model/entities';
import { typeName } from '../model/type-names';
import { type Type, VOLATILE } from '../model/types';
import { activate, isInsideMutable, requireActive } from './places';
import { objectAt } from './pointers';
import { readStatic } from './statics';
import { type ConstantContext, NotConstant, type Place, refuse, type Scalar, type Storage } from './values';

/** It may yield another task, and is then resumed with that one's result. */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>;

export interface Frame {
  locals: Map<Variable, Place>;
  self?: Place;
  /** What `return` initialises. */
  result?: Place;
  aggregate?: Place;
  arrayIndex?: number;
}

/** One step is one expression or statement. */
export const MAX_STEPS = 4_000_000;
/** Of all evaluations together. Past it, each gets only enough for what is plainly constant. */
const MAX_TOTAL_STEPS = 2 * MAX_STEPS;
const STEPS_WHEN_SPENT = 1000;
/** The default of both GCC and Clang. */
const MAX_DEPTH = 512;
/** How many tasks may delegate to each other directly, which is quick but nests on the JavaScript stack. */
const MAX_DELEGATIONS = 32;

function describe({ origin }: Storage): string {
  return origin.kind === 'variable' ? `'${origin.variable.name}'` : 'the object';
}

export class Evaluation {
  frame: Frame = { locals: new Map() };
  depth = 0;
  /** Those alive, oldest first. */
  readonly locals: Storage[] = [];
  readonly temporaries: Storage[] = [];
  private steps = 0;
  /** At least the depth of the current delegation. Whoever has run a task to its end may put it back. */
  delegations = 0;

  constructor(
    readonly context: ConstantContext,
    private readonly maxSteps = MAX_STEPS,
  ) {}

  run<Result>(main: Task<Result>): Result {
    const tasks: Task<unknown>[] = [main];
    let result: unknown;
    while (tasks.length > 0) {
      const next = tasks[tasks.length - 1].next(result);
      if (next.done) tasks.pop();
      else tasks.push(next.value);
      result = next.value;
    }
    return result as Result;
  }

  /** The task, in a form that is safe to delegate to however deep the delegation is already. */
  bounded<Result>(task: Task<Result>): Task<Result> {
    return ++this.delegations > MAX_DELEGATIONS ? this.handOver(task) : task;
  }

  *handOver<Result>(task: Task<Result>): Task<Result> {
    const { delegations } = this;
    this.delegations = 0;
    const result = yield task;
    this.delegations = delegations;
    return result as Result;
  }

  count(at: Span, steps = 1): void {
    this.steps += steps;
    if ((this.context.spentSteps += steps) > MAX_TOTAL_STEPS && this.steps > STEPS_WHEN_SPENT)
      throw new NotConstant(at, `the program's constants exceed the limit of ${MAX_TOTAL_STEPS} steps in all`, 'limit');
    if (this.steps > this.maxSteps)
      throw new NotConstant(at, `its evaluation exceeds the limit of ${this.maxSteps} steps`, 'limit');
  }

  descend(at: Span): void {
    if (++this.depth > MAX_DEPTH)
      throw new NotConstant(at, `its evaluation exceeds the limit of ${MAX_DEPTH} nested calls`, 'limit');
  }

  create(type: Type, origin: Storage['origin'], lifetime?: Storage[]): Place {
    const storage: Storage = { origin, owner: this, state: 'dead' };
    lifetime?.push(storage);
    return { type, storage };
  }

  declare(variable: Variable): Place {
    const place = this.create(variable.type, { kind: 'variable', variable }, this.locals);
    this.frame.locals.set(variable, place);
    return place;
  }

  /** Ends the lives of all but the first `kept`. */
  release(lifetime: Storage[], kept: number): void {
    while (lifetime.length > kept) {
      lifetime[lifetime.length - 1].owner = undefined;
      lifetime.pop();
    }
  }

  /** [expr.const]: only what is constant, or was created by this evaluation, may be read. */
  requireReadable(place: Place, at: Span): void {
    const { storage } = place;
    if (storage.owner !== this) {
      const { origin } = storage;
      if (storage.state === 'dead') refuse(at, `${describe(storage)} is used outside its lifetime`);
      if (origin.kind === 'null') refuse(at, 'it dereferences a null pointer');
      if (origin.kind === 'variable') readStatic(origin.variable, this.context, at);
      else if (storage.state === 'unknown') refuse(at, 'the object is not constant');
      if (isInsideMutable(place)) refuse(at, 'it reads a mutable member');
    }
    requireActive(place, at);
  }

  read(place: Place, at: Span): Scalar {
    this.requireReadable(place, at);
    if (place.type.cv & VOLATILE) refuse(at, `it reads a ${typeName(place.type)}`);
    return place.value ?? refuse(at, `${describe(place.storage)} is read before it is initialised`);
  }

  writable(address: Scalar, type: Type, at: Span): Place {
    const place = objectAt(address, type, at);
    if (place.storage.owner !== this)
      refuse(at, `it changes ${describe(place.storage)}, which exists outside the expression`);
    activate(place);
    return place;
  }
}
