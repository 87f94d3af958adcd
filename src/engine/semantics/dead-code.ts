// Even without optimisation a compiler drops a branch that a constant rules out, so the linker never misses what it names.
import { foldInteger } from './constants';
import type { Expression } from './model/expressions';
import type { Scope } from './names/scope';
import type { Use } from './symbols';

const usesIn = (scope: Scope): Use[] => scope.body?.function.uses ?? scope.unit.roots;

/** Marks where code starts that may turn out to be dead. */
export const countOfUses = (scope: Scope): number => usesIn(scope).length;

/** For the uses from `start` on. `isDead` is asked only about one that lacks a definition. */
export function markPerhapsDead(scope: Scope, start: number, isDead: () => boolean): void {
  const uses = usesIn(scope);
  for (let index = start; index < uses.length; index++) (uses[index].deadWhen ??= []).push(isDead);
}

/** For the uses from `start` on, which run only when the truth of a scalar `condition` is `when`. */
export function markOnlyWhen(scope: Scope, start: number, condition: Expression, when: boolean): void {
  markPerhapsDead(scope, start, () => truthOf(scope, condition) === !when);
}

function truthOf(scope: Scope, condition: Expression): boolean | undefined {
  const value = foldInteger(condition, scope.unit.constants);
  return value === undefined ? undefined : value !== 0n;
}
