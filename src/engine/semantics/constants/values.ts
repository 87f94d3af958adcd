import type { Refusal, Span } from '../../syntax/diagnostic';
import type { ClassEntity, Field, FunctionEntity, Variable } from '../model/entities';
import type { Target } from '../model/target';
import type { Type } from '../model/types';

export interface ConstantContext {
  target: Target;
  /** By all evaluations so far. */
  spentSteps: number;
  /** Called before `fn.body` is read, so that it can be instantiated. */
  define(fn: FunctionEntity): void;
  /** Called before the initialiser of a static is read. */
  initialize(variable: Variable): void;
  /** The constant that a closure's member holds, which is known even where the closure is not. */
  constantCapturedIn(field: Field): Variable | undefined;
}

/** Whatever an address can point into. */
export interface Storage {
  /** `null` is the imaginary object at address 0, whose members give `offsetof`. */
  origin:
    | { kind: 'variable'; variable: Variable }
    | { kind: 'function'; function: FunctionEntity }
    | { kind: 'temporary'; extendedBy?: Variable }
    | { kind: 'literal'; key: string }
    | { kind: 'null' };
  /** The evaluation that created it and may change it. Absent once that is over, or the object is gone. */
  owner?: object;
  /** `unknown`: only its address can be used. */
  state: 'constant' | 'unknown' | 'dead';
}

/** A field, a base or an index. */
export type Step = Field | ClassEntity | number;

/** An object or a subobject. Parts are made on first use and never replaced, so equal addresses are the same `Place`. */
export interface Place {
  type: Type;
  storage: Storage;
  parent?: Place;
  step?: Step;
  /** Of a scalar or a reference. Absent while uninitialised. */
  value?: Scalar;
  parts?: Map<Step, Place>;
  /** What parts not yet made hold: these code units, then zeros. Without it they are uninitialised. */
  fill?: number[];
  /** The member of a union. */
  active?: Field;
}

export interface Address {
  kind: 'address';
  place: Place;
  /** One past an object that is no array element. One past an array is an index like any other. */
  isPastEnd?: boolean;
}

export interface MemberPointer {
  kind: 'member';
  member: Field | FunctionEntity;
  /** From the class that the pointer's type names to the member's own. */
  route: { towards: 'base' | 'derived'; entity: ClassEntity }[];
}

export type Scalar =
  { kind: 'integer'; value: bigint } | { kind: 'float'; value: number } | { kind: 'null' } | Address | MemberPointer;

export type ConstantValue = Scalar | { kind: 'aggregate'; place: Place } | { kind: 'void' };

export const NULL: Scalar = { kind: 'null' };
export const integer = (value: bigint): Scalar => ({ kind: 'integer', value });
export const truth = (value: boolean): Scalar => integer(value ? 1n : 0n);
export const addressOf = (place: Place): Address => ({ kind: 'address', place });

/** Abandons an evaluation. It is not an `Error`: most probes end so, and stack traces are slow. */
export class NotConstant {
  readonly ok = false;

  constructor(
    readonly at: Span,
    readonly reason: string,
    readonly refusal: Refusal = 'compile-error',
  ) {}
}

export function refuse(at: Span, reason: string): never {
  throw new NotConstant(at, reason);
}

const stepKey = (step: Step | undefined): string => (typeof step === 'object' ? `.${step.id}` : `[${step}]`);

function placeKey(place: Place): string {
  if (place.parent) return placeKey(place.parent) + stepKey(place.step);
  const { origin } = place.storage;
  switch (origin.kind) {
    case 'variable':
      return String(origin.variable.id);
    case 'function':
      return String(origin.function.id);
    case 'temporary':
      return `t${origin.extendedBy?.id}`;
    case 'literal':
      return origin.key;
    case 'null':
      return 'null';
  }
}

/** Parts that are zero are left out, since they may or may not have been made. */
function contentKey({ value, parts, fill }: Place): string {
  if (value) return value.kind === 'null' || ('value' in value && !value.value) ? '' : constantKey(value);
  const keys = new Map<Step, string>(fill?.map((unit, index) => [index, unit ? String(unit) : '']));
  for (const [step, part] of parts ?? []) keys.set(step, contentKey(part));
  return [...keys]
    .flatMap(([step, key]) => (key ? [`${stepKey(step)}{${key}}`] : []))
    .sort()
    .join('');
}

/** Equal for two values of one type exactly when they are the same template argument [temp.type]. */
export function constantKey(value: ConstantValue): string {
  switch (value.kind) {
    case 'integer':
    case 'float':
      return String(value.value);
    case 'null':
    case 'void':
      return value.kind;
    case 'address':
      return `&${placeKey(value.place)}${value.isPastEnd ? '+' : ''}`;
    case 'member':
      return `::${value.member.id}`;
    case 'aggregate':
      return `{${contentKey(value.place)}}`;
  }
}

/** For what is constant from C++20 on, and cannot be evaluated here. */
export function refuseUnlessCpp20({ target }: ConstantContext, at: Span, reason: string): never {
  if (target.dialect.year < 2020) refuse(at, reason);
  throw new NotConstant(at, `${reason}, which Unwind does not support in a constant`, 'unsupported');
}
