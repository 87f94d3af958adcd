import type { Guest } from '../guest';

// Every supported C library uses these numbers.
export const EDOM = 33;
export const ERANGE = 34;

/** `address` is that of errno, or null where the caller does not care. */
export function setError(guest: Guest, address: number, code: number): void {
  if (address !== 0) guest.writeInteger(address, 4, code);
}
