// A compiled function, and the static facts about it that the machine and the snapshots need.
import type { Base, ClassEntity, Field, FunctionEntity, Variable } from '../semantics/model/entities';
import type { Handler } from '../semantics/model/statements';
import type { Type } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';
import type { ObjectRole } from '../trace/events';
import type { Action } from './actions';

/**
 * What is in scope at an instruction, as a chain from the newest declaration outwards. A cleanup belongs to the `level`
 * of a link, so leaving any scope, by any jump, is running the cleanups from some level up.
 */
export interface Link {
  parent: Link | undefined;
  level: number;
  /** Whether leaving it can have work to do. */
  hasCleanups: boolean;
  subject: LinkSubject;
}

export type LinkSubject =
  | { kind: 'scope'; scope: 'function' | 'block'; line: number; id: number }
  | { kind: 'scope'; scope: 'try'; line: number; id: number; site: TrySite }
  | { kind: 'scope'; scope: 'catch'; line: number; id: number; handler: Handler }
  | { kind: 'variable'; variable: Variable; home: Home; site?: ObjectSite }
  /** A constructor has built this part of its object, or a destructor is in charge of it. */
  | { kind: 'part'; part: Base | Field; offset: number }
  | { kind: 'level' };

export type Home =
  /** The value itself; for a reference, the address. */
  | { kind: 'register'; register: number; mayBeUnset: boolean }
  /** At an offset from the address in a register. */
  | { kind: 'memory'; base: number; offset: number };

/** A place in the program that makes objects. */
export interface ObjectSite {
  name: string;
  type: Type;
  role: ObjectRole;
  line: number;
  level: number;
  size: number;
  /** Of the object or, for an array, of each innermost element. */
  destructor: FunctionEntity | undefined;
  stride: number;
  /** Its bytes come and go with it. */
  ownsStorage: boolean;
  /** It is in the user's code. */
  isVisible: boolean;
  /** The elements so far of an array that is being built. */
  isPartial: boolean;
}

/** A place to jump to, as a word in the instructions. */
export interface Target {
  word: number;
}

/** Where a carried value goes. It is `harmless` in what is checked when read, and when it is thrown away. */
export type Sink =
  | { kind: 'harmless' | 'result' }
  | { kind: 'variable'; function: FunctionEntity; variable: Variable }
  | { kind: 'object'; function: FunctionEntity };

/** A computation that leaves its value in the register `result` on reaching `end`. */
export interface Carry {
  sink: Sink;
  result: number;
  end: Target;
}

export interface TrySite {
  level: number;
  /** Where a handler finds the address of what it caught. */
  register: number;
  handlers: { handler: Handler; start: Target }[];
}

/** `silent` code is the user's but takes no steps; `steppable` code is the library's but is shown. */
export type Visibility = 'user' | 'silent' | 'steppable' | 'library';

export const attributeOf = ({ attributes }: FunctionEntity | ClassEntity, name: string): string | undefined => {
  const found = attributes.find((attribute) => attribute.name === `unwind::${name}`);
  return found && (found.argument ?? '');
};

const NO_INSTRUCTIONS = new Int32Array(0);

export class Code {
  isCompiled = false;
  instructions: Int32Array = NO_INSTRUCTIONS;
  /** The word at which a call starts. */
  entry = 0;
  /** By instruction. */
  lines: number[] = [];
  links: (Link | undefined)[] = [];
  registersInUse: number[] = [];
  constants: number[] = [];
  actions: Action[] = [];
  callees: Code[] = [];
  names: Variable[] = [];
  /** By the word of each read or call that feeds one. */
  readonly carries = new Map<number, Carry>();
  /** What a call takes from the run's budget. */
  callWork = 1;
  registerCount = 0;
  firstParameter = 0;
  /** The address space for its objects, with the gaps that catch overruns. */
  memorySize = 0;
  alignment = 16;
  /** What a real frame would take from the stack. */
  stackSize = 0;
  /** What a call adds to the depth that the timeline sees. */
  readonly depth: number;
  readonly isLibrary: boolean;
  readonly isAllocator: boolean;
  readonly isDeallocator: boolean;
  /** It hands out storage, and has no use for it itself. */
  readonly isRawAllocator: boolean;
  readonly hook: string | undefined;

  constructor(
    readonly source: CodeSource,
    readonly visibility: Visibility,
    readonly file: string,
  ) {
    this.depth = visibility === 'library' ? 0 : 1;
    this.isLibrary = visibility === 'library' || visibility === 'steppable';
    const name = this.function?.name ?? '';
    this.isAllocator = /^operator ?new\b/.test(name);
    this.isDeallocator = /^operator ?delete\b/.test(name);
    this.isRawAllocator = this.isAllocator || /^(malloc|calloc|realloc|aligned_alloc|strdup)/.test(name);
    this.hook = this.function && isInLibrary(this.function.at) ? attributeOf(this.function, 'hook') : undefined;
  }

  get function(): FunctionEntity | undefined {
    return this.source.kind === 'function' ? this.source.function : undefined;
  }

  /** The class of the object that a constructor or destructor works on. */
  get selfClass(): ClassEntity | undefined {
    const { form, parent } = this.function ?? {};
    return (form === 'constructor' || form === 'destructor') && parent?.kind === 'class' ? parent : undefined;
  }
}

export type CodeSource =
  | { kind: 'function'; function: FunctionEntity }
  /** A constant initialiser runs unseen when the variable is first mapped, and any other in its turn. */
  | { kind: 'initializer'; variable: Variable; isConstant: boolean }
  | { kind: 'boot' };
