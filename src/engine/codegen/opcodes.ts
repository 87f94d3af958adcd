// An instruction is four words: `op | d << 8`, then a, b and c. Unless noted, a, b and c are registers and a is the result.
// These are the operations that must be fast. Everything else is an `Action`, reached through `act`.
export const Op = {
  /** Event code a at line b, with c units of work. */
  step: 0,
  /** The same work without a step, so that library code cannot run for ever. */
  tick: 1,
  /** Performs `actions[a]`. */
  act: 2,
  move: 3,
  /** a = the number b. */
  integer: 4,
  /** a = `constants[b]`, whose low 32 bits are c. */
  constant: 5,
  /** Register a holds a variable, named by `names[b]`, that must have been given a value. */
  checkSet: 6,
  /** 0 <= a < the number b. */
  checkIndex: 7,
  /** a = the address of the frame's memory. */
  frame: 8,
  /** To instruction c. */
  jump: 9,
  /** To c when the `Order` of a and b is in the mask d. */
  jumpIf: 10,
  /** The same with the number b. */
  jumpIfInteger: 11,
  /** The same for 64-bit integers. */
  jumpIfWide: 12,
  /** Calls `callees[c]`, whose registers start at b, where the result is left. */
  call: 13,
  /** Returns register a. */
  return: 14,
  /** a = the `Scalar` d at address b + the number c. */
  load: 15,
  /** The reverse. `UNSET` makes the memory uninitialised. */
  store: 16,
  /** a = b + the number c, unchecked. */
  displace: 17,
  /** a = b + c * the number d, for 64-bit and for 32-bit pointers. */
  index: 18,
  index32: 19,
  addInt: 20,
  /** c is a number. */
  addIntConstant: 21,
  subtractInt: 22,
  multiplyInt: 23,
  /** For these, d is the `Scalar`. */
  add: 24,
  subtract: 25,
  multiply: 26,
  divide: 27,
  remainder: 28,
  and: 29,
  or: 30,
  xor: 31,
  shiftLeft: 32,
  shiftRight: 33,
  /** a = the integer b as the integer `Scalar` d. */
  wrap: 34,
  /** a = the float b as the integer `Scalar` d. */
  truncate: 35,
  /** a = b rounded to a `float`. */
  round: 36,
  /** As `load`, but uninitialised memory gives `UNSET`. */
  fetch: 37,
} as const;
export type Op = typeof Op;
export type Opcode = Op[keyof Op];

export const INSTRUCTION_WORDS = 4;
export const LARGEST_D = 2 ** 23 - 1;

export const Order = { less: 1, equal: 2, greater: 4, unordered: 8, any: 15, different: 13 } as const;

/** How a scalar is stored. */
export const Scalar = { i8: 0, u8: 1, i16: 2, u16: 3, i32: 4, u32: 5, i64: 6, u64: 7, f32: 8, f64: 9 } as const;
export type Scalars = typeof Scalar;
export type Scalar = Scalars[keyof Scalars];

export const SCALAR_SIZES = [1, 1, 2, 2, 4, 4, 8, 8, 4, 8];
export const isFloat = (scalar: number): boolean => scalar >= Scalar.f32;
export const isWide = (scalar: number): boolean => scalar === Scalar.i64 || scalar === Scalar.u64;
export const isSigned = (scalar: number): boolean => scalar < Scalar.f32 && scalar % 2 === 0;
export const integerScalar = (bytes: number, signed: boolean): Scalar =>
  (2 * Math.log2(bytes) + (signed ? 0 : 1)) as Scalar;

/** What a register holds while its variable has no value: a denormal that no program computes. */
export const UNSET = -1.2345678901e-311;

/** The events that `step` can make. */
export const STEP_KINDS = ['statement', 'call', 'return', 'constructed'] as const;
export type StepKind = (typeof STEP_KINDS)[number];
