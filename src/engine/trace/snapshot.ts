// The whole picture at one step, as plain data. An id names the same thing at every step of a run.
// Lists are bounded, and each `omitted…` counts what was left out.
import type { ExceptionRef, HandlerSlot, MatchReason, ObjectRef, TerminateCause, TraceEvent } from './events';
import type { Dialog, Ending, Finding } from './result';

export type Life = 'building' | 'alive' | 'destroying' | 'destroyed' | 'abandoned' | 'unbuilt' | 'failed';

/**
 * `abandoned` is alive, with a destructor that will never run. `unbuilt` is a part whose turn has not come. `failed` was
 * being built when a throw left it, so it never existed and is owed no destructor.
 */
export interface ObjectView extends ObjectRef {
  /** Where a declaration puts the name inside the type: `void (*` and `)()`. */
  declarator?: { before: string; after: string };
  line: number;
  address: number;
  life: Life;
  hasDestructor: boolean;
  /** `42`, `"text"`, `[1, 2, 3]`, `nullptr`; `?` when uninitialised; empty for a class shown by its parts. */
  value: string;
  /** The heap blocks or objects it points to, by id. */
  pointsTo: { id: string; owns: boolean; dangling: boolean }[];
  /** Bases, members and elements, and objects placed inside by placement new. Library types have none. */
  parts: ObjectView[];
  omittedParts: number;
}

export interface CatchView {
  /** `catch (const Error& e)` */
  text: string;
  line: number;
  state: 'waiting' | 'rejected' | 'matched' | 'running';
  reason?: MatchReason;
}

export interface ScopeView {
  id: string;
  kind: 'function' | 'block' | 'try' | 'catch';
  line: number;
  /** In order of construction. A destroyed object stays until its scope is left. */
  objects: ObjectView[];
  /** Of a `try`, and the running one of a `catch`. */
  handlers: CatchView[];
}

export interface FrameView {
  id: string;
  /** `Parser::parse` */
  name: string;
  /** `(const char*, int)` */
  parameters: string;
  /** Where it now is. A library frame that can be stepped into names its header. */
  file: string;
  line: number;
  isLibrary: boolean;
  /** The library function that this frame called, when those frames are folded away. */
  foldedCall?: string;
  /** Frames left out between this one and the one before, in deep recursion. */
  omittedBefore: number;
  barrier?: { text: string; isEnforced: boolean; state: 'idle' | 'passed' | 'hit' };
  /** The object that a constructor or destructor works on. */
  self?: ObjectView;
  /** Outermost first, each inside the one before. */
  scopes: ScopeView[];
  /** How the exception in flight has dealt with this frame. */
  search?: 'probing' | 'passed' | 'target';
  isUnwinding: boolean;
}

export interface ExceptionView extends ExceptionRef {
  line: number;
  /** `held` is kept only by an `exception_ptr`, and `fatal` has led to `terminate`. */
  state: 'thrown' | 'searching' | 'unwinding' | 'caught' | 'held' | 'destroying' | 'fatal';
  /** The frame that the object has reached; while searching, still the one that threw. */
  frame?: string;
  object: ObjectView;
}

export interface HandlersView {
  /** The slots that this compiler has. `handler` is absent for the default. */
  installed: { slot: HandlerSlot; handler?: string; line?: number; isRunning: boolean }[];
  /** The links entered so far, in order. */
  chain: {
    link: 'unexpected' | 'unexpected-handler' | 'terminate' | 'terminate-handler' | 'abort' | 'exit';
    name: string;
  }[];
  cause?: TerminateCause;
}

export interface BlockView {
  id: string;
  /** From the start of the heap. */
  offset: number;
  address: number;
  size: number;
  line: number;
  attempt: number;
  /** `char[200000000]`, or empty for raw storage. */
  type: string;
  by: 'new' | 'new[]' | 'malloc' | 'library';
  /** `freed` shows only on the step that frees it. `leaked` means that nothing points to it. */
  state: 'live' | 'freed' | 'leaked';
  owners: { id: string; name: string }[];
  object?: ObjectView;
}

export interface RequestView {
  size: number;
  line: number;
  /** Failed attempts so far. */
  failures: number;
  phase: 'failed' | 'handler' | 'retrying' | 'done';
  /** Bytes that the handler has given back. */
  freed: number;
  /** With `done`. `thrown` is the exception's type. */
  result?: { kind: 'address'; block: string } | { kind: 'null' } | { kind: 'thrown'; thrown: string };
}

export interface HeapView {
  capacity: number;
  used: number;
  largestGap: number;
  /** By address. */
  blocks: BlockView[];
  omittedBlocks: number;
  /** Every used range, the omitted blocks' too, with close neighbours merged. */
  occupied: { offset: number; size: number }[];
  /** From a request's first failure until the statement after its end. */
  request?: RequestView;
}

export interface ConsoleView {
  /** The newest output, in order. `stdin` is input that the program has read. */
  chunks: { stream: 'stdout' | 'stderr' | 'stdin'; text: string }[];
  omittedCharacters: number;
  /** Written to stdout, and still in its buffer. */
  unflushed: string;
  dialog?: Dialog;
}

export interface Snapshot {
  /** From 0. */
  step: number;
  event: TraceEvent;
  /** Outermost first. */
  frames: FrameView[];
  statics: ObjectView[];
  /** Oldest first. */
  exceptions: ExceptionView[];
  handlers: HandlersView;
  heap: HeapView;
  console: ConsoleView;
  /** Those made so far. */
  findings: Finding[];
  /** On the last step. */
  ending?: Ending;
}
