// Follows an allocation from its first failure to its end, through whatever loop the library or the program has written.
import type { Type } from '../semantics/model/types';
import type { Finding } from '../trace/result';
import { endAtLimit, report } from './endings';
import type { Block } from './heap';
import { IDLE_HANDLER_LIMIT } from './limits';
import type { Machine } from './machine';
import type { Frame, Request } from './state';

/** How many frames may lie between an allocation function and the attempt that it makes. */
const REACH = 8;

/** The outermost call of operator new that this attempt is for. */
export function allocatorFrame(machine: Machine): Frame | undefined {
  let found: Frame | undefined;
  let frame: Frame | undefined = machine.frame;
  for (let left = REACH; frame && left > 0 && !frame.note?.handlerSlot; left--, frame = frame.caller) {
    if (frame.code.isAllocator) found = frame;
  }
  return found;
}

const requester = (machine: Machine, allocator: Frame | undefined): Frame =>
  allocator ?? machine.frame.caller ?? machine.frame;

/** The request that this attempt is a retry of. */
export function retriedRequest(machine: Machine, allocator: Frame | undefined): Request | undefined {
  const { request } = machine.state;
  return request?.frame === requester(machine, allocator).id ? request : undefined;
}

export function updateRequest({ state }: Machine, change: Partial<Request>): void {
  if (state.request) state.request = { ...state.request, ...change };
}

export function noteFailure(machine: Machine, allocator: Frame | undefined, size: number): void {
  const { state } = machine;
  const frame = requester(machine, allocator);
  const earlier = retriedRequest(machine, allocator);
  const { used } = state.heap;
  state.request = {
    frame: frame.id,
    ownerDepth: frame.depth - frame.code.depth,
    size,
    line: earlier?.line ?? machine.userLine(),
    failures: (earlier?.failures ?? 0) + 1,
    phase: 'failed',
    usedAtFirst: earlier?.usedAtFirst ?? used,
    usedAtLast: used,
    idleReturns: earlier?.idleReturns ?? 0,
  };
  machine.reviewPace();
}

export function noteSuccess(machine: Machine, block: Block): void {
  updateRequest(machine, { phase: 'done', result: { kind: 'address', block } });
}

export function noteNull(machine: Machine): void {
  updateRequest(machine, { phase: 'done', result: { kind: 'null' } });
}

export function noteThrowInRequest(machine: Machine, type: Type): void {
  if (machine.state.request?.phase !== 'done')
    updateRequest(machine, { phase: 'done', result: { kind: 'thrown', type } });
}

/** A statement is about to run. Once it is one of the requester's own, the request is over. */
export function noteStatement(machine: Machine): void {
  const { state } = machine;
  if (!state.request || machine.frame.depth > state.request.ownerDepth) return;
  state.request = undefined;
}

export function newHandlerReturned(
  machine: Machine,
  name: string,
  isReplaced: boolean,
  line: number | undefined,
  related: Finding['related'],
): void {
  const { request, heap } = machine.state;
  if (!request) return;
  const idleReturns = isReplaced || heap.used < request.usedAtLast ? 0 : request.idleReturns + 1;
  updateRequest(machine, { idleReturns, result: undefined });
  if (idleReturns < IDLE_HANDLER_LIMIT) return;
  const message = `The new handler ${name} keeps returning without freeing memory or installing another handler, so new never ends.`;
  report(machine, 'handler-contract', message, [...related, { line: request.line, message: 'requested here' }], line);
  endAtLimit(machine, `Stopped at the limit of ${IDLE_HANDLER_LIMIT} calls of a new handler that changes nothing.`);
}
