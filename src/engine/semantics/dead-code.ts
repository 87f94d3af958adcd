// Even without optimisation a compiler drops a branch that a constant rules out, so the linker never misses what it names.
import { foldInteger } from './constants';
import type { Expression } from './model/expressions';
import type { Scope } from './names/scope';

/** Analyses code that may be dead. `isDead` is asked only about a use that lacks a definition. */
export function perhapsDead<Result>(scope: Scope, isDead: () => boolean, analyze: () => Result): Result {
  const uses = scope.body?.function.uses ?? scope.unit.roots;
  const start = uses.length;
  const result = analyze();
  for (let index = start; index < uses.length; index++) {
    const inner = uses[index].isDead;
    uses[index].isDead = inner ? (): boolean => inner() || isDead() : isDead;
  }
  return result;
}

/** Analyses code that runs only when the truth of a scalar `condition` is `when`. */
export function onlyWhen<Result>(scope: Scope, condition: Expression, when: boolean, analyze: () => Result): Result {
  return perhapsDead(scope, () => truthOf(scope, condition) === !when, analyze);
}

function truthOf(scope: Scope, condition: Expression): boolean | undefined {
  const value = foldInteger(condition, scope.unit.constants);
  return value === undefined ? undefined : value !== 0n;
}
