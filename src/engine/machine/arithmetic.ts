// The integer operations that the dispatch loop cannot do exactly with doubles, or that are faults.
import { isSigned, isWide, Op, Scalar, SCALAR_SIZES } from '../codegen/opcodes';
import { crash, report } from './endings';
import type { Machine } from './machine';
import { WORD } from './registers';

export function getInteger(machine: Machine, register: number): bigint {
  const value = machine.get(register);
  if (Number.isSafeInteger(value)) return BigInt(value);
  return exactInteger(value, machine.registers.lowWords[machine.frame.base + register]);
}

/** From a register's two halves. */
export function exactInteger(nearest: number, lowWord: number): bigint {
  if (Number.isSafeInteger(nearest)) return BigInt(nearest);
  const high = Math.round((nearest - (lowWord >>> 0)) / WORD);
  return Number.isFinite(high) ? (BigInt(high) << 32n) + BigInt(lowWord >>> 0) : 0n;
}

export const wrapped = (value: bigint, scalar: number): bigint =>
  isSigned(scalar) ? BigInt.asIntN(8 * SCALAR_SIZES[scalar], value) : BigInt.asUintN(8 * SCALAR_SIZES[scalar], value);

export function setInteger(machine: Machine, register: number, value: bigint): void {
  machine.set(register, Number(value));
  machine.registers.lowWords[machine.frame.base + register] = Number(BigInt.asIntN(32, value));
}

export function wrapSlowly(machine: Machine, result: number, source: number, scalar: number): void {
  setInteger(machine, result, wrapped(getInteger(machine, source), scalar));
}

/** A value out of range gives what x86 gives: the most negative integer. */
export function truncate(machine: Machine, result: number, source: number, scalar: number): void {
  const value = Math.trunc(machine.get(source)) + 0;
  if (scalar === Scalar.i32) return machine.set(result, value === (value | 0) ? value : -(2 ** 31));
  const limit = isWide(scalar) || scalar === Scalar.u32 ? 2 ** 63 : 2 ** 31;
  const fits = value >= -limit && value < (scalar === Scalar.u64 ? 2 * limit : limit);
  setInteger(machine, result, wrapped(BigInt(fits ? value : -limit), scalar));
}

type Operation = [symbol: string, compute: (x: bigint, y: bigint) => bigint];

const ADD: Operation = ['+', (x, y) => x + y];
const SUBTRACT: Operation = ['-', (x, y) => x - y];
const MULTIPLY: Operation = ['*', (x, y) => x * y];
const OPERATIONS: Record<number, Operation> = {
  [Op.addInt]: ADD,
  [Op.addIntConstant]: ADD,
  [Op.add]: ADD,
  [Op.subtractInt]: SUBTRACT,
  [Op.subtract]: SUBTRACT,
  [Op.multiplyInt]: MULTIPLY,
  [Op.multiply]: MULTIPLY,
  [Op.divide]: ['/', (x, y) => x / y],
  [Op.remainder]: ['%', (x, y) => x % y],
  [Op.and]: ['&', (x, y) => x & y],
  [Op.or]: ['|', (x, y) => x | y],
  [Op.xor]: ['^', (x, y) => x ^ y],
  [Op.shiftLeft]: ['<<', (x, y) => x << (y & 63n)],
  [Op.shiftRight]: ['>>', (x, y) => x >> (y & 63n)],
};

export function computeSlowly(
  machine: Machine,
  opcode: number,
  d: number,
  result: number,
  left: number,
  right: number,
): void {
  const [symbol, compute] = OPERATIONS[opcode];
  const scalar = opcode === Op.addIntConstant ? Scalar.i32 : d;
  const x = getInteger(machine, left);
  const y = opcode === Op.addIntConstant ? BigInt(right) : getInteger(machine, right);
  const isDivision = opcode === Op.divide || opcode === Op.remainder;
  machine.work += 2;
  if (isDivision && y === 0n) {
    report(machine, 'divide-by-zero', `${x} ${symbol} 0 divides an integer by zero, which throws no C++ exception.`);
    crash(machine, 'divide-by-zero');
  }
  const exact = compute(x, y);
  const kept = wrapped(exact, scalar);
  const overflows = isDivision ? wrapped(x / y, scalar) !== x / y : kept !== exact && opcode !== Op.shiftLeft;
  if (overflows && isSigned(scalar)) {
    const sum = opcode === Op.addIntConstant && y < 0n ? `${x} - ${-y}` : `${x} ${symbol} ${y}`;
    report(machine, 'signed-overflow', `${sum} does not fit in a signed integer of ${8 * SCALAR_SIZES[scalar]} bits.`);
    if (isDivision) crash(machine, 'divide-by-zero');
  }
  setInteger(machine, result, kept);
}
