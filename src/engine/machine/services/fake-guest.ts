// A flat memory on which the tests call services without a machine.
import { gcc } from '../../profiles/gcc';
import type { Profile } from '../../profiles/profile';
import type { Guest, GuestValue } from '../guest';
import { SERVICES } from './index';

export class FakeGuest implements Guest {
  private readonly bytes = new Uint8Array(1 << 14);
  private readonly view = new DataView(this.bytes.buffer);
  private used = 8;
  readonly profile: Profile;

  constructor(profile: Profile = gcc) {
    this.profile = profile;
  }

  allocate(size: number): number {
    this.used += size;
    return this.used - size;
  }

  store(text: string): number {
    const address = this.allocate(text.length + 1);
    this.writeString(address, text);
    return address;
  }

  call(name: string, ...values: GuestValue[]): GuestValue | boolean | void {
    const service = SERVICES.get(`__unwind_${name}`);
    if (!service) throw new Error(`there is no service ${name}`);
    return service(this, values);
  }

  readByte(address: number): number {
    return this.readBytes(address, 1)[0];
  }

  readBytes(address: number, size: number): Uint8Array {
    return this.bytes.slice(address, address + size);
  }

  writeBytes(address: number, bytes: Uint8Array): void {
    this.bytes.set(bytes, address);
  }

  readString(address: number, limit = Infinity): string {
    const end = Math.min(this.bytes.indexOf(0, address), address + limit);
    return String.fromCharCode(...this.bytes.subarray(address, end));
  }

  measureString(address: number, limit?: number): number {
    return this.readString(address, limit).length;
  }

  writeString(address: number, text: string): void {
    for (let index = 0; index < text.length; index++) this.bytes[address + index] = text.charCodeAt(index);
  }

  readInteger(address: number, size: number, signed: boolean): bigint {
    const word = this.view.getBigUint64(address, true);
    return signed ? BigInt.asIntN(8 * size, word) : BigInt.asUintN(8 * size, word);
  }

  writeInteger(address: number, size: number, value: GuestValue): void {
    this.writeBytes(address, new Uint8Array(BigInt64Array.of(BigInt(value)).buffer, 0, size));
  }

  readFloat(address: number): number {
    return this.view.getFloat64(address, true);
  }

  writeFloat(address: number, _size: number, value: number): void {
    this.view.setFloat64(address, value, true);
  }

  readPointer(address: number): number {
    return Number(this.readInteger(address, 8, false));
  }

  writePointer(address: number, value: number): void {
    this.writeInteger(address, 8, value);
  }

  work(): void {}

  fault(kind: string): never {
    throw new Error(kind);
  }

  exceedLimit(cause: string): never {
    throw new Error(cause);
  }

  unsupported(feature: string): never {
    throw new Error(`unsupported: ${feature}`);
  }
}
