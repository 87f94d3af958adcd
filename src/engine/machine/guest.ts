// What a service sees of the running program. A service is an intrinsic (`extern "C" __unwind_*`, with no body) that
// only computes: it keeps no state between calls, because a replay must give the same answer from a checkpoint.
import type { Profile } from '../profiles/profile';
import type { FindingKind } from '../trace/result';

/** By the declared type: a 64-bit integer is a bigint, and any other integer, a float or a pointer is a number. */
export type GuestValue = number | bigint;

/** Every access is checked. A fault that ends the run leaves the service by a throw, which it must not catch. */
export interface Guest {
  readonly profile: Profile;
  /** The bytes must be initialised. */
  readBytes(address: number, size: number): Uint8Array;
  readByte(address: number): number;
  writeBytes(address: number, bytes: Uint8Array): void;
  /** Up to the terminator, or `limit` bytes. One character per byte. */
  readString(address: number, limit?: number): string;
  /** The length of that, without the cost of the text. */
  measureString(address: number, limit?: number): number;
  /** One byte per character, with no terminator added. */
  writeString(address: number, text: string): void;
  /** `size` is 1, 2, 4 or 8. A variadic slot holds its argument in its first bytes. */
  readInteger(address: number, size: number, signed: boolean): bigint;
  /** The value wraps to fit. */
  writeInteger(address: number, size: number, value: GuestValue): void;
  /** A size of 4 is a `float`. Anything larger is held as a `double` in its first 8 bytes. */
  readFloat(address: number, size: number): number;
  writeFloat(address: number, size: number, value: number): void;
  readPointer(address: number): number;
  writePointer(address: number, value: number): void;
  /** Counts work beyond the bytes read and written, which count by themselves. */
  work(bytes: number): void;
  /** Reports a finding at the user's line and ends the run as undefined behaviour. */
  fault(kind: FindingKind, message: string): never;
  unsupported(feature: string): never;
  /** `cause` is a sentence that names the limit. */
  exceedLimit(cause: string): never;
}

/** The result is converted to the declared type, so a number, a bigint or a boolean will do for any integer. */
export type Service = (guest: Guest, values: GuestValue[]) => GuestValue | boolean | void;
