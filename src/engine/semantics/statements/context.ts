// What is known while one function's body is analysed, and the rules for jumps [stmt.dcl] [except.pre].
import { fail, type Span } from '../../syntax/diagnostic';
import type { Block, Label, Statement } from '../model/statements';
import type { Scope } from '../names/scope';
import type { Closure, FunctionSymbol } from '../symbols';
import { failWithNotes, recovering } from '../unit';

/** Something that a jump may leave but not enter. They form a chain, innermost first. */
export interface Guard {
  /** Finishes "this jump …". */
  problem: string;
  at: Span;
  outer?: Guard;
}

export interface SwitchContext {
  /** Its cases so far, arranged for finding a repeat quickly. */
  values: Set<bigint>;
  ranges: { low: bigint; high: bigint }[];
  statement: Statement & { kind: 'switch' };
  guard?: Guard;
}

export interface ComputedGoto {
  jump: Statement & { kind: 'switch'; body: Block };
  guard?: Guard;
}

export interface BodyContext {
  function: FunctionSymbol;
  closure?: Closure;
  guard?: Guard;
  labels: Map<string, Label & { at?: Span; guard?: Guard }>;
  gotos: { name: string; at: Span; guard?: Guard }[];
  addressedLabels: Map<string, { number: number; at: Span }>;
  computedGotos: ComputedGoto[];
  switch?: SwitchContext;
  loopDepth: number;
  /** In the handlers of a constructor's function-try-block. */
  forbidsReturn?: boolean;
  hasVariableArrays?: boolean;
  /** Variables from this id on were declared inside the innermost try block. Absent outside any. */
  firstIdInTry?: number;
}

export function createContext(fn: FunctionSymbol, closure?: Closure): BodyContext {
  return {
    function: fn,
    closure,
    guard: undefined,
    labels: new Map(),
    gotos: [],
    addressedLabels: new Map(),
    computedGotos: [],
    switch: undefined,
    loopDepth: 0,
  };
}

export const contextOf = (scope: Scope, at: Span): BodyContext =>
  scope.body ?? fail(at, 'a statement must be inside a function');

/** Runs `action` with some of the context changed, and puts all of it back. */
export function within<T>(context: BodyContext, changes: Partial<BodyContext>, action: () => T): T {
  const { guard, switch: enclosingSwitch, loopDepth, firstIdInTry } = context;
  Object.assign(context, changes);
  try {
    return action();
  } finally {
    Object.assign(context, { guard, switch: enclosingSwitch, loopDepth, firstIdInTry });
  }
}

export function labelNamed({ labels }: BodyContext, name: string): Label & { at?: Span; guard?: Guard } {
  const label = labels.get(name) ?? { name };
  labels.set(name, label);
  return label;
}

export function canJump(from: Guard | undefined, to: Guard | undefined): boolean {
  let guard = from;
  while (guard && guard !== to) guard = guard.outer;
  return guard === to;
}

export function checkJump(from: Guard | undefined, to: Guard | undefined, at: Span, jumpAt?: Span): void {
  if (!to || canJump(from, to)) return;
  const notes = [
    { at: to.at, message: 'it is here' },
    ...(jumpAt ? [{ at: jumpAt, message: 'the jump is here' }] : []),
  ];
  failWithNotes(at, `the jump to this label ${to.problem}`, notes);
}

export function checkJumps(scope: Scope, { gotos, labels }: BodyContext): void {
  for (const { name, at, guard } of gotos) {
    const label = labels.get(name);
    recovering(scope.unit, () =>
      checkJump(guard, label?.guard, label?.at ?? fail(at, `there is no label named '${name}' in this function`), at),
    );
  }
}
