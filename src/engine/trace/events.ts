// One event is one step of the timeline. Names, types and values are ready to show, and ids match the snapshot's.
import type { Ending, Finding } from './result';

export type HandlerSlot = 'terminate' | 'unexpected' | 'new' | 'mfc-new';

export type ObjectRole =
  'local' | 'parameter' | 'temporary' | 'static' | 'member' | 'base' | 'element' | 'heap' | 'exception' | 'result';

export interface ObjectRef {
  id: string;
  /** Empty for an object without one. */
  name: string;
  type: string;
  role: ObjectRole;
}

export interface ExceptionRef {
  id: string;
  type: string;
  value: string;
}

export type MatchReason =
  | 'same-type'
  | 'public-base'
  | 'pointer-conversion'
  | 'catch-all'
  | 'unrelated'
  | 'no-conversion'
  | 'inaccessible-base'
  | 'ambiguous-base'
  | 'drops-const'
  | 'pointer-versus-object'
  | 'derived-handler';

export type TerminateCause =
  | 'uncaught'
  | 'noexcept'
  | 'destructor-during-unwinding'
  | 'unexpected'
  | 'rethrow-without-exception'
  | 'handler-copy-threw'
  | 'static-initialization'
  | 'exit-action'
  | 'pure-virtual'
  | 'called';

export type DestroyCause =
  'scope' | 'full-expression' | 'unwinding' | 'delete' | 'explicit' | 'exit' | 'handler-end' | 'owner';

export type EventDetail =
  | { kind: 'start' }
  /** The marked statement is about to run. */
  | { kind: 'statement' }
  | { kind: 'call' | 'return'; function: string }
  /** A constructor has finished. */
  | { kind: 'constructed'; object: ObjectRef }
  /** A destructor is about to run. */
  | { kind: 'destroy'; object: ObjectRef; cause: DestroyCause }
  /** `during` is another exception that is still unwinding the stack. */
  | { kind: 'throw'; exception: ExceptionRef; isRethrow: boolean; thrower: string; during?: ExceptionRef }
  /** The search passes a frame that has no try block around the call. */
  | { kind: 'search-frame'; exception: ExceptionRef; function: string }
  | {
      kind: 'search-handler';
      exception: ExceptionRef;
      function: string;
      handler: string;
      matches: boolean;
      reason: MatchReason;
    }
  | {
      kind: 'barrier';
      exception: ExceptionRef;
      function: string;
      barrier: string;
      verdict: 'allows' | 'stops' | 'ignored';
    }
  | { kind: 'no-handler'; exception: ExceptionRef; unwinds: boolean }
  /** Unwinding removes a frame. */
  | { kind: 'leave-frame'; exception: ExceptionRef; function: string; isConstructor?: boolean }
  | {
      kind: 'catch';
      exception: ExceptionRef;
      handler: string;
      binding: 'reference' | 'copy' | 'slice' | 'none';
      inLibrary?: boolean;
    }
  | { kind: 'handler-end'; exception: ExceptionRef; fate: 'destroyed' | 'rethrown' | 'kept' }
  /** `handler` is absent for the default. */
  | { kind: 'set-handler'; slot: HandlerSlot; handler?: string }
  | { kind: 'call-handler' | 'handler-returned'; slot: HandlerSlot; handler?: string }
  | { kind: 'unexpected'; exception: ExceptionRef; function: string; barrier: string }
  | { kind: 'terminate'; cause: TerminateCause; exception?: ExceptionRef }
  | { kind: 'abort' }
  | { kind: 'exit'; status: number; fromMain: boolean }
  /** `attempt` is what `failAlloc` counts, and `retry` the attempts already made for this request. */
  | { kind: 'allocate'; block: string; size: number; attempt: number; retry: number }
  | {
      kind: 'allocation-failed';
      size: number;
      attempt: number;
      retry: number;
      reason: 'exhausted' | 'fragmented' | 'injected';
      largestGap: number;
    }
  /** A new-expression got null from its allocation function. */
  | { kind: 'new-null'; isChecked: boolean }
  | { kind: 'placement'; object: ObjectRef; host: string }
  /** `afterThrow`: a constructor threw, and the new-expression gives its storage back. */
  | { kind: 'free'; block: string; size: number; afterThrow: boolean }
  | { kind: 'dialog'; text: string }
  | { kind: 'finding'; finding: Finding }
  | { kind: 'end'; ending: Ending };

export type EventKind = EventDetail['kind'];

export type TraceEvent = EventDetail & {
  /** In the user's file; inside the library it is the line that called in. 0 when there is none. */
  line: number;
  /** The path of the profile entry that decided this step, where compilers differ. */
  rule?: string;
};
