// The operations that are too rich for four words. Fields named for a value (`address`, `result`, `size`…) are registers
// unless their comment says otherwise. A call's registers begin at `first`.
import type { Base, ClassEntity, Field, FunctionEntity, Variable } from '../semantics/model/entities';
import type { DeleteNode, NewNode } from '../semantics/model/expressions';
import type { Handler } from '../semantics/model/statements';
import type { Type } from '../semantics/model/types';
import type { DestroyCause } from '../trace/events';
import type { ObjectSite, Target, TrySite } from './code';
import type { Scalar } from './opcodes';

/** Cleanups that are dismissed together. Compared by identity. */
export interface Group {
  level: number;
}

/** In bits, from the address. */
export interface BitRange {
  start: number;
  width: number;
  scalar: Scalar;
}

export type Action =
  // Lives.
  | { kind: 'begin-object'; site: ObjectSite; address: number }
  /** `context` is for a base with virtual bases of its own. */
  | { kind: 'complete-object'; site: ObjectSite; address: number; group?: Group; context?: number }
  /** `length` elements of an array now exist. */
  | { kind: 'complete-elements'; site: ObjectSite; address: number; length: number }
  /** A jump has passed the declaration. */
  | { kind: 'ensure-object'; site: ObjectSite; address: number }
  | { kind: 'dismiss'; group: Group }
  /** With `endsDeclaration`, the level below is that of a variable that has just been initialised. */
  | { kind: 'leave'; level: number; cause: DestroyCause; endsDeclaration?: boolean }
  | { kind: 'enrol-parts'; entity: ClassEntity; parts: { part: Base | Field; site: ObjectSite; offset: number }[] }
  | { kind: 'destroy'; site: ObjectSite; address: number; isVirtual: boolean }
  | { kind: 'reserve-array'; site: ObjectSite; result: number; length: number; elementBytes: number }
  // Statics. Here `address` is a number.
  | { kind: 'map-static'; variable: Variable; address: number }
  | { kind: 'begin-static'; site: ObjectSite; address: number; skip: Target }
  | { kind: 'complete-static'; site: ObjectSite; address: number; isThreadLocal?: boolean }
  | { kind: 'quiet'; change: 1 | -1 }
  // Memory. `bytes` is a number.
  | { kind: 'copy'; to: number; from: number; bytes: number }
  | { kind: 'zero'; address: number; bytes: number; times?: number }
  | { kind: 'load-bits'; result: number; address: number; bits: BitRange; mayBeUnset?: boolean }
  | { kind: 'store-bits'; value: number; address: number; bits: BitRange }
  // Classes.
  | { kind: 'set-vtables'; entity: ClassEntity }
  | { kind: 'base-context'; result: number; owner: ClassEntity; base: Base }
  | { kind: 'virtual-base'; result: number; address: number; from: ClassEntity; to: ClassEntity }
  | { kind: 'dynamic-cast'; result: number; address: number; from: ClassEntity; to: ClassEntity | undefined }
  | { kind: 'dynamic-type'; result: number; address: number; from: ClassEntity }
  /** Moves a pointer to member function by `offset` bytes. */
  | { kind: 'shift-method'; result: number; pointer: number; offset: number }
  // Calls.
  | { kind: 'call-virtual'; first: number; function: FunctionEntity }
  | { kind: 'call-pointer'; first: number; pointer: number }
  | { kind: 'call-method'; first: number; pointer: number }
  | { kind: 'intrinsic'; function: FunctionEntity }
  | { kind: 'enter-hook'; hook: string }
  | { kind: 'library-step' }
  | { kind: 'missing-return' }
  // Exceptions.
  | { kind: 'enter-try'; site: TrySite }
  | { kind: 'forbid-throw'; group: Group }
  | { kind: 'begin-catch'; handler: Handler; level: number }
  | { kind: 'reserve-exception'; result: number; type: Type; group: Group }
  | { kind: 'throw'; address: number; site: ObjectSite }
  | { kind: 'rethrow' }
  // The free store.
  | ArraySizeAction
  | AllocatedAction
  | { kind: 'new-null'; address: number; isChecked: boolean }
  | { kind: 'delete'; node: DeleteNode; type: Type; address: number; level: number };

/** The bytes to ask for. `least` is the number of initialisers, and `cookie` a number of bytes. */
export interface ArraySizeAction {
  kind: 'array-size';
  result: number;
  length: number;
  elementBytes: number;
  cookie: number;
  least: number;
  /** A length that cannot be right throws, and is not passed on as the largest size. */
  mayThrow: boolean;
}

/** The allocation function has returned `address`, having been called with the `count` registers from `first`. */
export interface AllocatedAction {
  kind: 'allocated';
  node: NewNode;
  address: number;
  first: number;
  count: number;
  length: number | undefined;
  cookie: number;
  group: Group;
}

export type ActionOf<Kind extends Action['kind']> = Extract<Action, { kind: Kind }>;
