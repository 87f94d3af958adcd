// The state of one function while it is compiled: its instructions, registers, frame memory and scopes.
import type { Profile } from '../profiles/profile';
import { destructorOf, type Variable } from '../semantics/model/entities';
import { alignUp } from '../semantics/model/layout';
import type { Label } from '../semantics/model/statements';
import { innermostElement, type Type } from '../semantics/model/types';
import type { Span } from '../syntax/diagnostic';
import type { DestroyCause, ObjectRole } from '../trace/events';
import type { Action, ActionOf, BitRange, Group } from './actions';
import { GAP } from './address-space';
import type { Carry, Code, Home, Link, LinkSubject, ObjectSite, Target } from './code';
import type { Nest } from './deep-operands';
import { Escapes } from './escapes';
import type { Image } from './image';
import { INSTRUCTION_WORDS, Op, type Opcode, STEP_KINDS, type StepKind } from './opcodes';
import { weighInstructions } from './weights';

export type MemoryPlace = Extract<Home, { kind: 'memory' }>;

/** Where a glvalue is. */
export type Place =
  | { kind: 'register'; register: number; checked?: Variable }
  | MemoryPlace
  | { kind: 'bits'; at: MemoryPlace; bits: BitRange };

export const memoryAt = (base: number, offset = 0): MemoryPlace => ({ kind: 'memory', base, offset });

/** Where `break`, `continue` or `goto` leads, and what is in scope there. */
export interface Exit {
  target: Target;
  link: Link | undefined;
}

/** The most by which gaps may enlarge a frame, so that the stack overflows before its address range does. */
const STACK_INFLATION = 12;
const LARGEST_OFFSET = 2 ** 31 - 1;

export class Emitter {
  readonly profile: Profile;
  /** The user's code, whose objects are shown and checked. */
  readonly isVisible: boolean;
  readonly escapes = new Escapes();
  readonly homes = new Map<Variable, Home>();
  /** The link of each variable whose declaration has begun. */
  readonly variableLinks = new Map<Variable, Link>();
  /** Statics that may not be mapped yet when this code starts. */
  readonly statics = new Set<Variable>();
  readonly labels = new Map<Label, Exit>();
  readonly gotos: { from: Link; label: Label; leave: ActionOf<'leave'> }[] = [];
  /** The locals that are built in the result, with their sites once declared. */
  readonly elided = new Map<Variable, ObjectSite | undefined>();
  /** The sources of the carries that are being compiled. */
  readonly carried = new Map<object, Carry>();

  line = 0;
  link: Link;
  /** The first free register. */
  top = 0;
  nest: Nest | undefined;
  /** The body of a library function is being compiled in place of its call. */
  isInlining = false;
  breakExit: Exit | undefined;
  continueExit: Exit | undefined;
  /** Registers. */
  thisRegister = 0;
  resultRegister = 0;
  contextRegister: number | undefined;
  frameRegister = 0;
  arrayIndex = 0;
  aggregateSelf = memoryAt(0);
  /** The finished parts of the object under construction. */
  parts: Group | undefined;
  /** The bytes that a real compiler would give to locals. */
  localBytes = 0;
  /** Then it also needs room to keep a second exception while it ends the first. */
  callsInHandler = false;

  private readonly words: number[] = [];
  private readonly jumps: { word: number; target: Target }[] = [];
  private readonly aliases = new Map<Target, Target>();
  private scopeCount = 0;

  constructor(
    readonly image: Image,
    readonly code: Code,
    line: number,
  ) {
    this.profile = image.profile;
    this.isVisible = !code.isLibrary;
    this.line = line;
    this.link = {
      parent: undefined,
      level: 1,
      hasCleanups: false,
      subject: { kind: 'scope', scope: 'function', line, id: 0 },
    };
  }

  emit(op: Opcode, a = 0, b = 0, c = 0, d = 0): void {
    this.words.push(op | (d << 8), a, b, c);
    this.code.lines.push(this.line);
    this.code.links.push(this.link);
    this.code.registersInUse.push(this.top);
  }

  act(action: Action): void {
    this.emit(Op.act, this.code.actions.push(action) - 1);
  }

  step(kind: StepKind): void {
    this.emit(Op.step, STEP_KINDS.indexOf(kind), this.line);
  }

  call(code: Code, first: number): void {
    this.emit(Op.call, 0, first, this.code.callees.push(code) - 1);
  }

  /** The next instruction yields the value of `source`. */
  noteSource(source: object): void {
    const carry = this.carried.get(source);
    if (carry) this.code.carries.set(this.words.length, carry);
  }

  /** Text from another file, such as a library's default argument, keeps the line that uses it. */
  locate(at: Span, edge: 'line' | 'endLine' = 'line'): void {
    if (at.file === this.code.file) this.line = at[edge];
  }

  newTarget(): Target {
    return { word: -1 };
  }

  bind(target: Target): Target {
    target.word = this.words.length;
    return target;
  }

  alias(target: Target, real: Target): void {
    this.aliases.set(target, real);
  }

  jump(target: Target, op: Opcode = Op.jump, a = 0, b = 0, mask = 0): void {
    this.jumps.push({ word: this.words.length + INSTRUCTION_WORDS - 1, target });
    this.emit(op, a, b, 0, mask);
  }

  /** Consecutive registers. */
  take(count = 1): number {
    const first = this.top;
    this.top += count;
    this.code.registerCount = Math.max(this.code.registerCount, this.top);
    return first;
  }

  /** Frees the registers from `mark` up, then gives `into` or a fresh one. */
  resultAfter(mark: number, into: number | undefined): number {
    this.top = mark;
    return into ?? this.take();
  }

  /** The register, or a copy in `into` when one is asked for. */
  deliver(register: number, into: number | undefined): number {
    if (into !== undefined && into !== register) this.emit(Op.move, into, register);
    return into ?? register;
  }

  number(value: number | bigint, into = this.take()): number {
    const approximation = Number(value);
    if (Object.is(approximation | 0, approximation)) this.emit(Op.integer, into, approximation);
    else {
      const low = typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;
      this.emit(Op.constant, into, this.code.constants.push(approximation) - 1, low);
    }
    return into;
  }

  displaced(place: MemoryPlace, bytes: number): MemoryPlace {
    const offset = place.offset + bytes;
    if (Math.abs(offset) <= LARGEST_OFFSET) return memoryAt(place.base, offset);
    const base = this.number(offset);
    this.emit(Op.index, base, place.base, base, 1);
    return memoryAt(base);
  }

  addressOf({ base, offset }: MemoryPlace, into?: number): number {
    if (offset === 0) return this.deliver(base, into);
    const result = into ?? this.take();
    this.emit(Op.displace, result, base, offset);
    return result;
  }

  /** Room in the frame's memory. */
  reserve(size: number, alignment: number): MemoryPlace {
    const offset = alignUp(this.code.memorySize + (this.isVisible ? GAP : 0), Math.max(alignment, 8));
    this.code.memorySize = offset + Math.max(size, 1);
    this.code.alignment = Math.max(this.code.alignment, alignment);
    this.localBytes += size;
    return this.displaced(memoryAt(this.frameRegister), offset);
  }

  site(type: Type, role: ObjectRole, name: string, options: Partial<ObjectSite> = {}): ObjectSite {
    const hasLength = type.kind !== 'array' || type.length !== undefined;
    return {
      name,
      type,
      role,
      line: this.line,
      level: this.link.level,
      size: hasLength ? this.image.sizeOf(type) : 0,
      destructor: destructorOf(type),
      stride: this.image.sizeOf(innermostElement(type)),
      ownsStorage: false,
      isVisible: this.isVisible,
      isPartial: false,
      ...options,
    };
  }

  pushLink(subject: LinkSubject = { kind: 'level' }): Link {
    return (this.link = { parent: this.link, level: this.link.level + 1, hasCleanups: false, subject });
  }

  newScopeId(): number {
    return ++this.scopeCount;
  }

  /** Whether anything newer than `outer` has a cleanup. */
  hasCleanupsSince(outer: Link | undefined): boolean {
    for (let link: Link | undefined = this.link; link && link !== outer; link = link.parent) {
      if (link.hasCleanups) return true;
    }
    return false;
  }

  /** Runs the cleanups of everything newer than `outer`. */
  leaveTo(outer: Link | undefined, cause: DestroyCause = 'scope'): void {
    if (this.hasCleanupsSince(outer)) this.act({ kind: 'leave', level: (outer?.level ?? 0) + 1, cause });
  }

  closeTo(outer: Link, cause?: DestroyCause): void {
    this.leaveTo(outer, cause);
    this.link = outer;
  }

  /** The temporaries that `compile` makes die when it ends [class.temporary]. */
  fullExpression<Result>(compile: () => Result): Result {
    const outer = this.link;
    this.pushLink();
    const result = compile();
    this.closeTo(outer, 'full-expression');
    return result;
  }

  /** What the entry needs is known only now, so its instructions come last and jump back. */
  finish(): void {
    const { code } = this;
    const start: Target = { word: 0 };
    if (code.memorySize > 0 || this.statics.size > 0) {
      code.entry = this.words.length;
      this.line = code.lines[0];
      this.link = code.links[0] ?? this.link;
      if (code.memorySize > 0) this.emit(Op.frame, this.frameRegister);
      for (const variable of this.statics) {
        this.act({ kind: 'map-static', variable, address: this.image.staticAddress(variable) });
      }
      this.jump(start);
    }
    for (const { word, target } of this.jumps) this.words[word] = (this.aliases.get(target) ?? target).word;
    code.instructions = Int32Array.from(this.words);
    code.callWork = weighInstructions(code.instructions);
    code.memorySize = code.memorySize > 0 ? alignUp(code.memorySize, 16) + code.alignment - 16 : 0;
    const locals = alignUp(
      Math.max(this.localBytes, code.memorySize / STACK_INFLATION),
      2 * this.profile.layout.pointerSize,
    );
    code.stackSize =
      this.profile.platform.frameOverhead + locals + (this.callsInHandler ? 2 * this.profile.layout.pointerSize : 0);
    code.isCompiled = true;
    this.image.mostRegisters = Math.max(this.image.mostRegisters, code.registerCount);
  }
}
