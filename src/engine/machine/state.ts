// Everything that a run can change, besides memory and registers. The records are immutable and the lists are shared,
// so a checkpoint is a shallow copy.
import type { Group } from '../codegen/actions';
import type { Code, ObjectSite, TrySite } from '../codegen/code';
import type { Image } from '../codegen/image';
import type { FunctionEntity } from '../semantics/model/entities';
import type { Handler } from '../semantics/model/statements';
import type { Type } from '../semantics/model/types';
import type { HandlerSlot, MatchReason, TerminateCause } from '../trace/events';
import type { Dialog, Ending, Finding } from '../trace/result';
import { type Block, copyHeap, emptyHeap, type Heap } from './heap';
import { type List, NOTHING_RECENT, type Recent } from './list';
import type { Machine } from './machine';

export interface Frame {
  readonly code: Code;
  readonly caller: Frame | undefined;
  /** Larger in newer frames, and never used twice. */
  readonly id: number;
  /** Its first register. */
  readonly base: number;
  /** In the caller: the instruction that made the call, and the one to go on with. */
  readonly calledAt: number;
  readonly returnTo: number;
  readonly callerCleanups: Cleanup | undefined;
  /** When the caller is library code, the outermost frame of that run of library frames. */
  readonly libraryEntry: Frame | undefined;
  /** These three include the callers' share. */
  readonly depth: number;
  readonly memoryUsed: number;
  readonly stackUsed: number;
  readonly note: FrameNote | undefined;
}

export interface FrameNote {
  /** What the machine does next when the frame returns. It may capture only immutable values. */
  readonly afterwards?: (machine: Machine) => void;
  /** An exception that leaves the frame calls terminate. */
  readonly forbids?: TerminateCause;
  readonly handlerSlot?: HandlerSlot;
  /** Its exception specification has been violated, and is not checked again. */
  readonly isViolated?: boolean;
  /** It destroys a temporary of the declaration that has this level in the caller. */
  readonly newVariableLevel?: number;
  /** It is a constructor that has caught the failure of its own object. */
  readonly ruins?: List<Ruin>;
}

/** A frame's cleanups, the next to run first. Levels never rise towards the bottom. */
export interface Cleanup {
  readonly level: number;
  readonly group: Group | undefined;
  readonly task: Task;
  readonly below: Cleanup | undefined;
}

export interface ObjectTask {
  readonly kind: 'object';
  readonly site: ObjectSite;
  readonly address: number;
  readonly life: 'building' | 'alive' | 'destroying';
  /** The destructors still to run, of the `total` there were. */
  readonly remaining: number;
  readonly total: number;
  readonly context: number;
}

export type Task =
  | ObjectTask
  | { readonly kind: 'try'; readonly site: TrySite; readonly step: number }
  | { readonly kind: 'catch'; readonly exception: number; readonly handler: Handler | undefined }
  | { readonly kind: 'forbid' }
  | { readonly kind: 'call'; readonly function: FunctionEntity; readonly values: number[] }
  /** Storage outside the heap, for an exception object or a variable-length array. */
  | { readonly kind: 'scratch'; readonly address: number; readonly stackBytes: number }
  | { readonly kind: 'static-guard'; readonly address: number };

export type Handlers = Readonly<Record<HandlerSlot, { address: number; line: number }>>;

export interface ExceptionObject {
  readonly address: number;
  readonly serial: number;
  readonly site: ObjectSite;
  readonly line: number;
  /** Throws in flight, running handlers and exception_ptrs. */
  readonly references: number;
  readonly handlersAtThrow: Handlers;
  /** For a hardware fault that `catch (...)` can catch, its name. */
  readonly fault?: string;
}

/** Where unwinding stops: in this frame, once the cleanups from `level` up have run. */
export type Destination = { readonly frame: number; readonly level: number } & (
  | {
      readonly kind: 'handler';
      readonly site: TrySite;
      readonly index: number;
      readonly binds: number;
      readonly triedAt: number;
    }
  | { readonly kind: 'unexpected' }
  | {
      readonly kind: 'terminate';
      readonly cause: TerminateCause;
      readonly countsAsCaught: boolean;
      readonly rule?: string;
    }
);

/** An object that a throw kept from being completed, or a part of one that it destroyed. */
export interface Ruin {
  readonly address: number;
  readonly type: Type;
  readonly life: 'failed' | 'destroyed';
  readonly step: number;
  /** Of an array, the elements that had been built. */
  readonly elements?: ObjectTask;
}

/** One throw, until it is caught. Frames are given by id. */
export interface Flight {
  readonly exception: number;
  readonly line: number;
  readonly step: number;
  readonly thrower: number;
  readonly phase: 'thrown' | 'searching' | 'unwinding' | 'fatal';
  /** How far the search has come. */
  readonly probe: number;
  readonly tested: List<{ frame: number; handler: Handler; reason: MatchReason; matches: boolean }>;
  /** The frame whose specification stopped it. */
  readonly barrier: number | undefined;
  readonly destination: Destination | undefined;
  readonly ruins: List<Ruin>;
}

/** An allocation that has failed at least once. */
export interface Request {
  /** The frame of the allocation function, and the depth of the code that called it. */
  readonly frame: number;
  readonly ownerDepth: number;
  readonly size: number;
  readonly line: number;
  readonly failures: number;
  readonly phase: 'failed' | 'handler' | 'retrying' | 'done';
  readonly usedAtFirst: number;
  readonly usedAtLast: number;
  /** Returns of the handler in a row that changed nothing. */
  readonly idleReturns: number;
  readonly result?: { kind: 'address'; block: Block } | { kind: 'null' } | { kind: 'thrown'; type: Type };
}

/** An object that a new-expression made in storage that was already there, or the end of one. */
export interface Placement {
  readonly type: Type;
  readonly address: number;
  readonly line: number;
  readonly isAlive: boolean;
  /** Its constructor threw. */
  readonly hasFailed?: boolean;
  /** When, by the step and by the newest frame's id. */
  readonly step: number;
  readonly frame: number;
}

export type StaticLife = 'mapped' | 'building' | 'alive' | 'destroying' | 'destroyed';
export type ExitAction = { site: ObjectSite; address: number } | { function: FunctionEntity };
export type ChainLink = 'unexpected' | 'unexpected-handler' | 'terminate' | 'terminate-handler' | 'abort' | 'exit';
export type Stream = 'stdout' | 'stderr' | 'stdin';

/** Text has one character per byte. */
export interface Terminal {
  readonly chunks: List<{ stream: Stream; text: string }>;
  readonly unflushed: string;
  readonly written: number;
  readonly inputRead: number;
}

export interface State {
  heap: Heap;
  /** Holds the exception objects. */
  scratch: Heap;
  attempts: number;
  request: Request | undefined;
  /** By address. */
  statics: Map<number, StaticLife>;
  exitActions: List<ExitAction>;
  /** The destructors of `thread_local` objects, which come first [basic.start.term]. */
  threadExitActions: List<ExitAction>;

  exceptionCount: number;
  /** Those not yet caught. */
  flights: List<Flight>;
  caught: List<number>;
  /** Rethrows of nothing that the runtime has counted as uncaught. */
  emptyRethrows: number;
  /** The calls of `setjmp`, by the address of their buffer. */
  jumpTargets: ReadonlyMap<number, { frame: Frame; pc: number }>;
  /** The newest throw that led to unexpected or terminate. */
  stopped: Flight | undefined;
  handlers: Handlers;
  chain: List<{ link: ChainLink; name: string }>;
  terminateCause: TerminateCause | undefined;
  /** Why the machine is about to call terminate. */
  pendingTerminate: { cause: TerminateCause; rule?: string } | undefined;
  /** What was caught lately, to explain leaks: the step at which its try block began, and the throw. */
  catches: List<{ triedAt: number; thrownAt: number; line: number }>;
  deaths: Recent<{ site: ObjectSite; address: number; line: number }>;
  placements: Recent<Placement>;
  terminal: Terminal;
  dialog: Dialog | undefined;
  findings: readonly Finding[];
  /** The blocks that were lost, oldest first, once the program has ended. */
  leaks: ReadonlySet<Block> | undefined;
  /** Above zero, code takes no steps. */
  quiet: number;
  /** What is left for frames, after variable-length arrays. */
  stackLimit: number;
  ending: Ending | undefined;
}

export const copyState = (state: State): State => ({
  ...state,
  heap: copyHeap(state.heap),
  scratch: copyHeap(state.scratch),
  statics: new Map(state.statics),
});

const NO_HANDLER = { address: 0, line: 0 };

export function initialState({ profile, space }: Image, heapSize: number): State {
  const addresses = space.heap.end - space.heap.start;
  const capacity = Math.min(heapSize, addresses);
  return {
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
