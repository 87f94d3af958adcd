import { alignUp } from '../semantics/model/layout';
import type { Region } from './address-space';

const SPACING = 16;

/** Read-only data: string literals and type_info objects. Equal texts share an address, as they do after linking. */
export class ConstantPool {
  readonly items: { address: number; bytes: Uint8Array }[] = [];
  private readonly texts = new Map<string, number>();
  private end: number;

  constructor(
    readonly region: Region,
    private readonly pointerSize: number,
    private readonly onFull: () => never,
  ) {
    this.end = region.start;
  }

  /** Zeros follow the units up to `length`. */
  text(units: number[], unitSize: number, length = units.length + 1): number {
    const key = `${unitSize}:${length}:${units.join()}`;
    const address = this.texts.get(key) ?? this.add(units, unitSize, length);
    this.texts.set(key, address);
    return address;
  }

  name(text: string): number {
    return this.text(
      Array.from(text, (character) => character.charCodeAt(0)),
      1,
    );
  }

  pointers(values: number[]): number {
    return this.add(values, this.pointerSize, values.length);
  }

  private add(values: number[], size: number, length: number): number {
    const address = alignUp(this.end + SPACING, SPACING);
    this.end = address + size * length;
    if (this.end > this.region.end) this.onFull();
    const bytes = new Uint8Array(size * length);
    values.forEach((value, index) => {
      for (let byte = 0; byte < size; byte++) bytes[index * size + byte] = Math.floor(value / 256 ** byte);
    });
    this.items.push({ address, bytes });
    return address;
  }
}
