// Typed statements. Each expression that a statement holds is a full-expression.
import type { Span } from '../../syntax/diagnostic';
import type { Base, Field, Variable } from './entities';
import type { Expression } from './expressions';
import type { Type } from './types';

/** Compared by identity. */
export interface Label {
  name: string;
}

export interface Block {
  kind: 'block';
  at: Span;
  statements: Statement[];
}

export interface Handler {
  at: Span;
  /** As declared, after decay. Absent for `catch (...)`. */
  type?: Type;
  /** Made with `type`, named or not. It is a reference bound to what was caught, or a scalar copy of it. */
  caught?: Variable;
  /** A class caught by value: the parameter, whose initialiser copies from the hidden reference `caught`. */
  copy?: Variable;
  body: Block;
}

/** A setup statement or a variable in a condition becomes a block around the statement. */
export type Statement = { at: Span } & (
  | Block
  | { kind: 'expression'; expression: Expression }
  | { kind: 'declare'; variable: Variable }
  | { kind: 'if'; condition: Expression; whenTrue: Statement; whenFalse?: Statement }
  /** `conditionVariable` is made anew for each pass, and dies after `step`. */
  | {
      kind: 'loop';
      conditionVariable?: Variable;
      condition?: Expression;
      testsFirst: boolean;
      step?: Expression;
      body: Statement;
    }
  /** The labels stand somewhere inside `body`. */
  | {
      kind: 'switch';
      value: Expression;
      cases: { low: bigint; high: bigint; label: Label }[];
      otherwise?: Label;
      body: Statement;
    }
  | { kind: 'label'; label: Label }
  | { kind: 'goto'; label: Label }
  | { kind: 'break' | 'continue' }
  /** `value` may be void. `named` is the local that `value` copies or moves, where that could be elided. */
  | { kind: 'return'; value?: Expression; named?: Variable }
  | { kind: 'try'; body: Block; handlers: Handler[] }
);

/** One step of a constructor, in the order of execution. Virtual bases are built only for a complete object. */
export type MemberInitializer = { at: Span; value: Expression } & (
  | { kind: 'base'; base: Base }
  /** `path` leads through anonymous unions and structs to the field. */
  | { kind: 'field'; path: Field[] }
  | { kind: 'delegate' }
);

/** A destructor's body does not list its members and bases: they follow from the class. */
export interface FunctionBody {
  parameters: Variable[];
  initializers: MemberInitializer[];
  block: Block;
  /** Those of a function-try-block. */
  handlers: Handler[];
}
