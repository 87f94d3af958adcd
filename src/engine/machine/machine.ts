// One run of one program: its registers, memory and state, and the timeline that it writes.
import type { Code } from '../codegen/code';
import type { Image } from '../codegen/image';
import { INSTRUCTION_WORDS } from '../codegen/opcodes';
import { STEP_WORK } from '../codegen/weights';
import type { Profile } from '../profiles/profile';
import type { Type } from '../semantics/model/types';
import type { EventDetail, EventKind, ExceptionRef, ObjectRef, TraceEvent } from '../trace/events';
import { findFrame } from './activations';
import { endAtLimit, endOfMain } from './endings';
import { COLD_PAGE_WORK, WRITTEN_MEMORY_LIMIT } from './limits';
import { Memory, type MemoryCheckpoint } from './memory';
import { PAGE_SIZE, Shadow } from './pages';
import { Registers, type SavedRegisters } from './registers';
import { type Cleanup, copyState, type Frame, initialState, type State } from './state';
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
  registers: SavedRegisters;
  memory: MemoryCheckpoint;
  state: State;
}

/** Thrown to abandon an instruction. The run goes on from `pc`, unless it has ended. */
export class Interrupt {}

const NEVER = 2 ** 30 - 1;

export class Machine {
  readonly profile: Profile;
  readonly memory: Memory;
  readonly registers = new Registers();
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
  private framesAtCheckpoint = 0;

  constructor(
    readonly image: Image,
    readonly settings: Settings,
  ) {
    const { profile, space } = image;
    this.profile = profile;
    this.memory = new Memory(
      image.constants,
      WRITTEN_MEMORY_LIMIT / PAGE_SIZE,
      () => endAtLimit(this, `The program wrote more than the limit of ${WRITTEN_MEMORY_LIMIT / 1e6} MB of memory.`),
      () => (this.work += COLD_PAGE_WORK),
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
      libraryEntry: undefined,
      depth: 0,
      memoryUsed: 0,
      stackUsed: 0,
      note: undefined,
    };
    this.state = initialState(image, settings.heap);
  }

  get(register: number): number {
    return this.registers.values[this.frame.base + register];
  }

  set(register: number, value: number): void {
    this.registers.values[this.frame.base + register] = value;
  }

  /** The line in the user's file: inside the library, the one that called in. */
  userLine(): number {
    let { at } = this;
    let implicit = 0;
    for (let frame: Frame | undefined = this.frame; frame; at = frame.calledAt, frame = frame.caller) {
      if (frame.code.isLibrary) {
        frame = frame.libraryEntry ?? frame;
        continue;
      }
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
    if (isWatched)
      this.memory.watch(() =>
        observer.see((namer) => ({ ...detail(namer), line: line ?? 0, ...(rule ? { rule } : {}) })),
      );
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
    const registers = this.registers.save(this.firstChangedRegister(), frame.base + this.image.mostRegisters);
    this.framesAtCheckpoint = frameCount;
    return {
      steps,
      work,
      frameCount,
      pc,
      frame,
      cleanups,
      registers,
      memory: this.memory.save(),
      state: copyState(this.state),
    };
  }

  restore(checkpoint: Checkpoint): void {
    this.registers.restore(checkpoint.registers, this.firstChangedRegister());
    this.framesAtCheckpoint = checkpoint.frameCount;
    ({
      steps: this.steps,
      work: this.work,
      frameCount: this.frameCount,
      pc: this.pc,
      frame: this.frame,
      cleanups: this.cleanups,
    } = checkpoint);
    this.at = this.pc;
    this.memory.restore(checkpoint.memory);
    this.state = copyState(checkpoint.state);
  }

  /** The callers of a frame that was there at the last checkpoint have not run since. */
  private firstChangedRegister(): number {
    return findFrame(this, ({ id }) => id <= this.framesAtCheckpoint)?.base ?? 0;
  }
}

export const lineAt = (code: Code, word: number): number => code.lines[word / INSTRUCTION_WORDS] ?? 0;
