// Checked reads and writes of guest memory, for everything but the dispatch loop's own quick paths.
import type { ActionOf, BitRange } from '../codegen/actions';
import { isFloat, isSigned, isWide, Scalar, SCALAR_SIZES, UNSET } from '../codegen/opcodes';
import { getInteger, setInteger, wrapped } from './arithmetic';
import { checkBudget, checkReadSize } from './endings';
import { badAccess, unsetMemory } from './faults';
import { BYTES_PER_WORK, VISITS_PER_WORK } from './limits';
import type { Machine } from './machine';
import type { Memory } from './memory';
import { FAN_OUT, PAGE_SIZE, READABLE, Shadow, UNIFORM, WRITABLE } from './pages';
import { WORD } from './registers';

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);
/** Either bit: the byte belongs to a live object, whatever is in it. */
const MAPPED = READABLE | WRITABLE;

function check(machine: Machine, address: number, size: number, mask: number): void {
  const offset = address & (PAGE_SIZE - 1);
  if (size <= 64 && offset + size <= PAGE_SIZE) {
    const { bytes } = machine.memory.pageAt(address);
    let index = 0;
    while (index < size && bytes[PAGE_SIZE + offset + index] & mask) index++;
    if (index === size) return;
  }
  // However alike the bytes are, the nodes at the two ends of the range are visited one by one.
  machine.work += Math.min(Math.floor(size / PAGE_SIZE), 4 * FAN_OUT);
  const bad = machine.memory.firstWithout(address, size, mask);
  if (bad !== undefined) badAccess(machine, bad, mask === WRITABLE);
}

export const checkReadable = (machine: Machine, address: number, size: number): void =>
  check(machine, address, size, READABLE);
export const checkWritable = (machine: Machine, address: number, size: number): void =>
  check(machine, address, size, WRITABLE);

export function countBytes(machine: Machine, bytes: number): void {
  machine.work += Math.floor(bytes / BYTES_PER_WORK);
}

export function countVisits(machine: Machine, items: number): void {
  machine.work += Math.floor(items / VISITS_PER_WORK);
}

function gather(memory: Memory, address: number, size: number): void {
  for (let index = 0; index < size; index++) scratch.setUint8(index, memory.byteAt(address + index));
}

function scatter(machine: Machine, address: number, size: number): void {
  checkWritable(machine, address, size);
  const { memory } = machine;
  const before = memory.pageCount;
  memory.write(address, size, scratchBytes);
  countBytes(machine, PAGE_SIZE * (memory.pageCount - before));
}

/** Unchecked. */
export function peekInteger(memory: Memory, address: number, scalar: number): bigint {
  gather(memory, address, SCALAR_SIZES[scalar]);
  return wrapped(scratch.getBigUint64(0, true), scalar);
}

/** Unchecked, and rounded if it is a huge integer. */
export function peekNumber(memory: Memory, address: number, scalar: number): number {
  const size = SCALAR_SIZES[scalar];
  const offset = address & (PAGE_SIZE - 1);
  const isInOnePage = offset + size <= PAGE_SIZE;
  if (!isInOnePage) gather(memory, address, size);
  const view = isInOnePage ? memory.pageAt(address).view : scratch;
  const at = isInOnePage ? offset : 0;
  if (isFloat(scalar)) return size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
  if (size === 8)
    return (
      (isSigned(scalar) ? view.getInt32(at + 4, true) : view.getUint32(at + 4, true)) * WORD + view.getUint32(at, true)
    );
  const bits =
    (size === 4 ? view.getInt32(at, true) : size === 2 ? view.getInt16(at, true) : view.getInt8(at)) << (32 - 8 * size);
  return isSigned(scalar) ? bits >> (32 - 8 * size) : bits >>> (32 - 8 * size);
}

export function readNumber(machine: Machine, address: number, scalar: number): number {
  checkReadable(machine, address, SCALAR_SIZES[scalar]);
  return peekNumber(machine.memory, address, scalar);
}

export function writeNumber(machine: Machine, address: number, scalar: number, value: number | bigint): void {
  if (scalar === Scalar.f32) scratch.setFloat32(0, Number(value), true);
  else if (scalar === Scalar.f64) scratch.setFloat64(0, Number(value), true);
  else if (typeof value === 'bigint') scratch.setBigInt64(0, value, true);
  else {
    scratch.setInt32(0, value | 0, true);
    scratch.setInt32(4, Math.floor(value / WORD) | 0, true);
  }
  scatter(machine, address, SCALAR_SIZES[scalar]);
}

export const readPointer = (machine: Machine, address: number): number =>
  readNumber(machine, address, machine.image.pointerScalar);

export function writePointer(machine: Machine, address: number, value: number): void {
  writeNumber(machine, address, machine.image.pointerScalar, value);
}

export function loadSlowly(
  machine: Machine,
  register: number,
  address: number,
  scalar: number,
  mayBeUnset: boolean,
): void {
  if (machine.memory.shadowAt(address) === Shadow.uninitialized)
    return mayBeUnset ? machine.set(register, UNSET) : unsetMemory(machine, address);
  const value = readNumber(machine, address, scalar);
  if (isWide(scalar) && !Number.isSafeInteger(value))
    setInteger(machine, register, peekInteger(machine.memory, address, scalar));
  else machine.set(register, value);
}

export function storeSlowly(machine: Machine, register: number, address: number, scalar: number): void {
  const value = machine.get(register);
  if (value === UNSET) return storeUnset(machine, address, scalar);
  writeNumber(
    machine,
    address,
    scalar,
    isWide(scalar) && !Number.isSafeInteger(value) ? getInteger(machine, register) : value,
  );
}

function storeUnset(machine: Machine, address: number, scalar: number): void {
  checkWritable(machine, address, SCALAR_SIZES[scalar]);
  markBytes(machine, address, SCALAR_SIZES[scalar], Shadow.uninitialized);
}

export const bytesOfBits = ({ start, width }: BitRange): number => Math.ceil((start + width) / 8);

function peekBytes(memory: Memory, address: number, size: number): bigint {
  let all = 0n;
  for (let index = size - 1; index >= 0; index--) all = (all << 8n) | BigInt(memory.byteAt(address + index));
  return all;
}

/** Unchecked. */
export function peekBits(memory: Memory, address: number, bits: BitRange): bigint {
  const value = peekBytes(memory, address, bytesOfBits(bits)) >> BigInt(bits.start);
  return isSigned(bits.scalar) ? BigInt.asIntN(bits.width, value) : BigInt.asUintN(bits.width, value);
}

export function loadBits(machine: Machine, action: ActionOf<'load-bits'>): void {
  const { result, bits } = action;
  const address = machine.get(action.address);
  if (machine.memory.shadowAt(address) === Shadow.uninitialized)
    return action.mayBeUnset ? machine.set(result, UNSET) : unsetMemory(machine, address);
  checkReadable(machine, address, bytesOfBits(bits));
  setInteger(machine, result, peekBits(machine.memory, address, bits));
}

/** Shadows are kept by the byte, so neighbours in the same byte count as initialised too. */
export function storeBits(machine: Machine, action: ActionOf<'store-bits'>): void {
  const { bits } = action;
  const address = machine.get(action.address);
  const size = bytesOfBits(bits);
  checkWritable(machine, address, size);
  if (machine.get(action.value) === UNSET) return;
  const value = getInteger(machine, action.value);
  const bytes = new Uint8Array(size);
  const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(bits.start);
  const all = (peekBytes(machine.memory, address, size) & ~mask) | ((value << BigInt(bits.start)) & mask);
  for (let index = 0; index < size; index++) bytes[index] = Number((all >> BigInt(8 * index)) & 255n);
  machine.memory.write(address, size, bytes);
}

/** Uninitialised bytes may be copied, and stay so. */
export function copyBytes(machine: Machine, to: number, from: number, size: number): void {
  if (size === 0) return;
  check(machine, from, size, MAPPED);
  checkWritable(machine, to, size);
  countBytes(machine, machine.memory.copy(to, from, size));
}

export function fillBytes(machine: Machine, address: number, size: number, value: number): void {
  if (size === 0) return;
  checkWritable(machine, address, size);
  markBytes(machine, address, size, Shadow.initialized, value);
}

/** Unchecked. Whole pages cost nothing in themselves, but those that were written had to be checked or let go. */
export function markBytes(machine: Machine, address: number, size: number, shadow: Shadow, value = 0): void {
  const { memory } = machine;
  const before = memory.pageCount;
  memory.fill(address, size, value, shadow);
  if (size > BYTES_PER_WORK)
    countBytes(machine, Math.min(size, PAGE_SIZE) + PAGE_SIZE * Math.abs(before - memory.pageCount));
}

/** The bytes before the terminator, or else the limit. */
export function measureString(machine: Machine, address: number, limit = Infinity): number {
  let length = 0;
  while (length < limit) {
    const { bytes, epoch } = machine.memory.pageAt(address + length);
    const start = (address + length) & (PAGE_SIZE - 1);
    const last = Math.min(PAGE_SIZE, start + limit - length);
    let end = start;
    while (end < last && bytes[end] !== 0 && bytes[PAGE_SIZE + end] & READABLE)
      end = epoch === UNIFORM ? last : end + 1;
    length += end - start;
    countBytes(machine, 4 * (end - start));
    checkBudget(machine);
    checkReadSize(machine, length);
    if (end === last) continue;
    checkReadable(machine, address + length, 1);
    break;
  }
  return length;
}

/** Up to the terminator or the limit, one character per byte. */
export function readString(machine: Machine, address: number, limit = Infinity): string {
  const length = measureString(machine, address, limit);
  let text = '';
  while (text.length < length) {
    const start = (address + text.length) & (PAGE_SIZE - 1);
    const { bytes } = machine.memory.pageAt(address + text.length);
    text += textOf(bytes, start, Math.min(PAGE_SIZE, start + length - text.length));
  }
  // Making the text costs as much again as finding its end.
  countBytes(machine, 4 * length);
  return text;
}

export function textOf(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  for (; end - start > 16; start += Math.min(PAGE_SIZE, end - start)) {
    text += String.fromCharCode.apply(
      undefined,
      bytes.subarray(start, Math.min(end, start + PAGE_SIZE)) as unknown as number[],
    );
  }
  for (; start < end; start++) text += String.fromCharCode(bytes[start]);
  return text;
}
