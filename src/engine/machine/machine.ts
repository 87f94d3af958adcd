// One run of one program: its registers, memory and state, and the timeline that it writes.
import type { Code } from '../codegen/code';
import type { Image } from '../codegen/image';
import { INSTRUCTION_WORDS } from '../codegen/opcodes';
import type { Profile } from '../profiles/profile';
import type { Type } from '../semantics/model/types';
import type { EventDetail, EventKind, ExceptionRef, ObjectRef, TraceEvent } from '../trace/events';
import { endAtLimit, endOfMain } from './endings';
import { emptyHeap } from './heap';
import { STEP_WORK, WRITTEN_MEMORY_LIMIT } from './limits';
import { NOTHING_RECENT } from './list';
import { Memory, type MemoryCheckpoint } from './memory';
import { PAGE_SIZE, Shadow } from './pages';
import { type Cleanup, copyState, type Frame, type State } from './state';
import type { StepLog } from './step-log';

export interface Settings {
  heap: number;
  failAlloc: number | undefined;
  /** One character per byte. */
  input: string;
  maxSteps: number;
}

/** Puts things into words for an event. It must change nothing. */
export interface Namer {
  object(address: number, type: Type): ObjectRef;
  exception(address: number): ExceptionRef;
}

/** Sees each event from step `from` on, with the machine as it is at that moment. */
export interface Observer {
  from: number;
  see(describe: (namer: Namer) => TraceEvent): void;
}

export interface Checkpoint {
  steps: number;
  work: number;
  frameCount: number;
  pc: number;
  frame: Frame;
  cleanups: Cleanup | undefined;
  registers: Float64Array;
  lowWords: Int32Array;
  memory: MemoryCheckpoint;
  state: State;
}

/** Thrown to abandon an instruction. The run goes on from `pc`, unless it has ended. */
export class Interrupt {}

const FIRST_REGISTERS = 512;
const NEVER = 2 ** 30 - 1;
const NO_HANDLER = { address: 0, line: 0 };

export class Machine {
  readonly profile: Profile;
  readonly memory: Memory;
  /** A 64-bit integer beyond 2^53 is its nearest double here, together with its low 32 bits in `lowWords`. */
  registers: Float64Array = new Float64Array(FIRST_REGISTERS);
  lowWords: Int32Array = new Int32Array(FIRST_REGISTERS);
  frame: Frame;
  cleanups: Cleanup | undefined = undefined;
  /** The instruction being executed, and the next. */
  at = 0;
  pc = 0;
  frameCount = 0;
  steps = 0;
  work = 0;
  state: State;

  /** The dispatch loop returns once `work` reaches this. */
  pauseAt = 0;
  /** Until this step, a statement needs only to be counted and logged. */
  plainUntil = 0;
  log: StepLog | undefined = undefined;
  observer: Observer | undefined = undefined;

  constructor(
    readonly image: Image,
    readonly settings: Settings,
  ) {
    const { profile, space } = image;
    this.profile = profile;
    this.memory = new Memory(image.constants, WRITTEN_MEMORY_LIMIT / PAGE_SIZE, () =>
      endAtLimit(this, `The program wrote more than the limit of ${WRITTEN_MEMORY_LIMIT / 1e6} MB of memory.`),
    );
    // The library's own frames are trusted, which saves marking them on every call.
    this.memory.fill(
      space.libraryStack.start,
      space.libraryStack.end - space.libraryStack.start,
      0,
      Shadow.initialized,
    );
    this.frame = {
      code: image.boot,
      caller: undefined,
      id: 0,
      base: 0,
      calledAt: 0,
      returnTo: 0,
      callerCleanups: undefined,
      depth: 0,
      memoryUsed: 0,
      stackUsed: 0,
      note: undefined,
    };
    const addresses = space.heap.end - space.heap.start;
    const capacity = Math.min(settings.heap, addresses);
    this.state = {
      heap: emptyHeap(
        space.heap.start,
        capacity,
        profile.allocation.alignment,
        profile.allocation.needsOneGap ? capacity : addresses,
      ),
      scratch: emptyHeap(space.scratch.start, space.scratch.end - space.scratch.start, 16),
      attempts: 0,
      request: undefined,
      statics: new Map(),
      exitActions: undefined,
      threadExitActions: undefined,
      exceptions: new Map(),
      exceptionCount: 0,
      flights: undefined,
      caught: undefined,
      emptyRethrows: 0,
      jumpTargets: new Map(),
      stopped: undefined,
      handlers: { terminate: NO_HANDLER, unexpected: NO_HANDLER, new: NO_HANDLER, 'mfc-new': NO_HANDLER },
      chain: undefined,
      terminateCause: undefined,
      pendingTerminate: undefined,
      catches: undefined,
      deaths: NOTHING_RECENT,
      placements: NOTHING_RECENT,
      terminal: { chunks: undefined, unflushed: '', written: 0, inputRead: 0 },
      dialog: undefined,
      findings: [],
      leaks: undefined,
      quiet: 0,
      stackLimit: profile.platform.stackSize,
      ending: undefined,
    };
  }

  get(register: number): number {
    return this.registers[this.frame.base + register];
  }

  set(register: number, value: number): void {
    this.registers[this.frame.base + register] = value;
  }

  reserveRegisters(count: number): void {
    if (count <= this.registers.length) return;
    const { registers, lowWords } = this;
    (this.registers = new Float64Array(2 * count)).set(registers);
    (this.lowWords = new Int32Array(2 * count)).set(lowWords);
  }

  /** The line in the user's file: inside the library, the one that called in. */
  userLine(): number {
    let { at } = this;
    let implicit = 0;
    for (let frame: Frame | undefined = this.frame; frame; at = frame.calledAt, frame = frame.caller) {
      if (frame.code.isLibrary) continue;
      const line = lineAt(frame.code, at);
      // An implicit function has lines of its own only where it runs a default member initialiser.
      if (frame.code.visibility === 'user' || line !== frame.code.function?.at.line) return line;
      implicit ||= line;
    }
    return implicit;
  }

  /** One step of the timeline. The detail is worked out only if someone is watching. */
  emit(kind: EventKind, detail: (namer: Namer) => EventDetail, rule?: string, line?: number): void {
    this.work += STEP_WORK;
    if (this.state.quiet > 0) return;
    const { log, observer } = this;
    const isWatched = observer !== undefined && this.steps >= observer.from;
    if (log || isWatched) line ??= this.userLine() || this.lastLine();
    log?.write(this.steps, kind, line ?? 0, this.frame.depth);
    if (isWatched) observer.see((namer) => ({ ...detail(namer), line: line ?? 0, ...(rule ? { rule } : {}) }));
    this.steps++;
    this.reviewPace();
  }

  /** With none of the user's frames left, events stay where the run left the user's code. */
  private lastLine(): number | undefined {
    const { flights, stopped } = this.state;
    return (flights?.item ?? stopped)?.line || endOfMain(this);
  }

  /** To be called when anything that `plainUntil` depends on has changed. */
  reviewPace(): void {
    const { quiet, request } = this.state;
    this.plainUntil = quiet > 0 || request ? 0 : Math.min(this.log?.capacity ?? NEVER, this.observer?.from ?? NEVER);
  }

  /** Only between instructions. */
  save(): Checkpoint {
    const { steps, work, frameCount, pc, frame, cleanups } = this;
    const [registers, lowWords] = [this.registers.slice(), this.lowWords.slice()];
    return {
      steps,
      work,
      frameCount,
      pc,
      frame,
      cleanups,
      registers,
      lowWords,
      memory: this.memory.save(),
      state: copyState(this.state),
    };
  }

  restore(checkpoint: Checkpoint): void {
    ({
      steps: this.steps,
      work: this.work,
      frameCount: this.frameCount,
      pc: this.pc,
      frame: this.frame,
      cleanups: this.cleanups,
    } = checkpoint);
    this.at = this.pc;
    this.registers = checkpoint.registers.slice();
    this.lowWords = checkpoint.lowWords.slice();
    this.memory.restore(checkpoint.memory);
    this.state = copyState(checkpoint.state);
  }
}

export const lineAt = (code: Code, word: number): number => code.lines[word / INSTRUCTION_WORDS] ?? 0;

/** A frame together with what only its callee knows about it. */
export interface Activation {
  frame: Frame;
  at: number;
  cleanups: Cleanup | undefined;
}

/** Innermost first. */
export function* activationsOf(machine: Machine): Generator<Activation> {
  let { at, cleanups } = machine;
  for (let frame: Frame | undefined = machine.frame; frame; frame = frame.caller) {
    yield { frame, at, cleanups };
    at = frame.calledAt;
    cleanups = frame.callerCleanups;
  }
}

/** The innermost frame that passes the test, among the nearest `reach`. */
export function findFrame(machine: Machine, test: (frame: Frame) => boolean, reach = Infinity): Frame | undefined {
  for (let frame: Frame | undefined = machine.frame; frame && reach-- > 0; frame = frame.caller) {
    if (test(frame)) return frame;
  }
  return undefined;
}
