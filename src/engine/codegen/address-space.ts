import type { Profile } from '../profiles/profile';

export interface Region {
  start: number;
  end: number;
}

/** Where everything lives. Anything below `functions` counts as null. */
export interface AddressSpace {
  functions: Region;
  vtables: Region;
  constants: Region;
  statics: Region;
  heap: Region;
  /** Exception objects and variable-length arrays, which do not count against the heap. */
  scratch: Region;
  /** The library has a stack of its own, so that its frames never cover a dead local of the user's. */
  libraryStack: Region;
  stack: Region;
}

const region = (start: number, size: number): Region => ({ start, end: start + size });

const IMAGE = {
  functions: region(0x401000, 0x1ff000),
  vtables: region(0x600000, 0x200000),
  constants: region(0x800000, 0x1800000),
};

const NARROW: AddressSpace = {
  ...IMAGE,
  statics: region(0x2000000, 0x2a000000),
  heap: region(0x2c000000, 0xb8000000),
  scratch: region(0xe5000000, 0x8000000),
  libraryStack: region(0xee000000, 0x8000000),
  stack: region(0xf7000000, 0x8000000),
};

const WIDE: AddressSpace = {
  ...IMAGE,
  statics: region(0x2000000, 2 ** 40),
  heap: region(0x555555560000, 2 ** 45),
  scratch: region(0x7f0000000000, 2 ** 32),
  libraryStack: region(0x7ffc00000000, 2 ** 30),
  stack: region(0x7ffd00000000, 2 ** 30 - 0x2000),
};

export const addressSpaceOf = (profile: Profile): AddressSpace => (profile.layout.pointerSize === 4 ? NARROW : WIDE);
export const contains = ({ start, end }: Region, address: number): boolean => address >= start && address < end;

/** The unmapped bytes between neighbouring variables, where an overrun is caught. */
export const GAP = 32;
