import { integerScalar, isFloat, isWide, Scalar } from '../codegen/opcodes';
import type { Profile } from '../profiles/profile';
import type { FunctionEntity } from '../semantics/model/entities';
import type { FindingKind } from '../trace/result';
import {
  checkReadable,
  checkWritable,
  countBytes,
  measureString,
  peekInteger,
  readNumber,
  readPointer,
  readString,
  writeNumber,
  writePointer,
} from './access';
import { getInteger, setInteger, wrapped } from './arithmetic';
import { checkBudget, checkReadSize, end, endAtLimit, stop } from './endings';
import type { Guest, GuestValue, Service } from './guest';
import type { Machine } from './machine';
import { UNIFORM } from './pages';

const floatScalar = (size: number): Scalar => (size === 4 ? Scalar.f32 : Scalar.f64);

/** The machine as services and intrinsics see it. */
export class GuestAccess implements Guest {
  readonly profile: Profile;

  constructor(private readonly machine: Machine) {
    this.profile = machine.profile;
  }

  readByte(address: number): number {
    const { machine } = this;
    checkReadable(machine, address, 1);
    machine.work++;
    checkBudget(machine);
    return machine.memory.byteAt(address);
  }

  readBytes(address: number, size: number): Uint8Array {
    checkReadable(this.machine, address, size);
    checkReadSize(this.machine, size);
    checkBudget(this.machine);
    const result = new Uint8Array(size);
    this.machine.memory.forEachRun(address, size, ({ epoch, bytes }, offset, length, start) => {
      if (epoch === UNIFORM) result.fill(bytes[0], start - address, start - address + length);
      else for (let index = 0; index < length; index++) result[start - address + index] = bytes[offset + index];
    });
    this.work(size);
    return result;
  }

  writeBytes(address: number, bytes: Uint8Array): void {
    checkWritable(this.machine, address, bytes.length);
    this.machine.memory.write(address, bytes.length, bytes);
    this.work(bytes.length);
  }

  readString(address: number, limit?: number): string {
    return readString(this.machine, address, limit);
  }

  measureString(address: number, limit?: number): number {
    return measureString(this.machine, address, limit);
  }

  writeString(address: number, text: string): void {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    this.writeBytes(address, bytes);
  }

  readInteger(address: number, size: number, signed: boolean): bigint {
    checkReadable(this.machine, address, size);
    return peekInteger(this.machine.memory, address, integerScalar(size, signed));
  }

  writeInteger(address: number, size: number, value: GuestValue): void {
    writeNumber(this.machine, address, integerScalar(size, false), value);
  }

  readFloat(address: number, size: number): number {
    return readNumber(this.machine, address, floatScalar(size));
  }

  writeFloat(address: number, size: number, value: number): void {
    writeNumber(this.machine, address, floatScalar(size), value);
  }

  readPointer(address: number): number {
    return readPointer(this.machine, address);
  }

  writePointer(address: number, value: number): void {
    writePointer(this.machine, address, value);
  }

  /** A byte that a service handles costs more than one that is only copied, and every call costs something. */
  work(bytes: number): void {
    this.machine.work++;
    countBytes(this.machine, 4 * bytes);
    checkBudget(this.machine);
  }

  fault(kind: FindingKind, message: string): never {
    return stop(this.machine, kind, sentence(message));
  }

  exceedLimit(cause: string): never {
    return endAtLimit(this.machine, cause);
  }

  unsupported(feature: string): never {
    return end(this.machine, { outcome: 'unsupported', cause: `Unwind does not support ${feature}` });
  }
}

export const sentence = (text: string): string =>
  text.replace(/^(?:an?|the|this|index)\b/, (word) => word[0].toUpperCase() + word.slice(1)).replace(/\.?$/, '.');

/** What converting a service's arguments and its result counts as. */
const SERVICE_WORK = 8;

/** The arguments are in the running frame's registers, where the result is left. */
export function callService(machine: Machine, { type }: FunctionEntity, service: Service): void {
  const { image } = machine;
  const values = type.parameters.map((parameter, index): GuestValue =>
    parameter.kind !== 'pointer' && parameter.kind !== 'reference' && isWide(image.scalarOf(parameter))
      ? getInteger(machine, index)
      : machine.get(index),
  );
  const result = service(new GuestAccess(machine), values) ?? 0;
  const scalar = image.scalarOf(type.result);
  const number = Number(result);
  machine.work += SERVICE_WORK;
  if (isFloat(scalar)) return machine.set(0, scalar === Scalar.f32 ? Math.fround(number) : number);
  const exact = typeof result === 'bigint' ? result : BigInt(Number.isFinite(number) ? Math.trunc(number) : 0);
  setInteger(machine, 0, wrapped(exact, scalar));
}
