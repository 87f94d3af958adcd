// The terminate, unexpected and new handlers. The library calls them; the machine keeps them, watches them and
// tells the timeline when a link of the chain is entered.
import type { ClassEntity } from '../semantics/model/entities';
import { qualifiedName, typeName } from '../semantics/model/type-names';
import { isInLibrary } from '../syntax/diagnostic';
import type { HandlerSlot, TerminateCause } from '../trace/events';
import { findFrame } from './activations';
import { invokeHook, nameOf } from './calls';
import { report } from './endings';
import { findException } from './exceptions';
import { prepend } from './list';
import type { Machine } from './machine';
import { newHandlerReturned, updateRequest } from './requests';
import { barrierText, SPECIFICATION_RULE } from './search';
import type { ChainLink, ExceptionObject, Frame, FrameNote } from './state';

/** In the order of the library's `__unwind_slot`. */
export const SLOTS: HandlerSlot[] = ['terminate', 'unexpected', 'new', 'mfc-new'];

export function handlerName({ image }: Machine, address: number): string | undefined {
  const entity = image.functionAt(address);
  if (entity?.parent?.kind === 'class' && entity.parent.isClosure) return qualifiedName(entity.parent);
  return (
    entity && (isInLibrary(entity.at) && entity.name.startsWith('__') ? 'the default handler' : qualifiedName(entity))
  );
}

const named = (machine: Machine, address: number): { handler?: string } =>
  address === 0 ? {} : { handler: handlerName(machine, address) };

export function setHandler(machine: Machine, slot: HandlerSlot, address: number): void {
  const { state } = machine;
  state.handlers = { ...state.handlers, [slot]: { address, line: machine.userLine() } };
  machine.emit('set-handler', () => ({ kind: 'set-handler', slot, ...named(machine, address) }));
}

function addLink({ state }: Machine, link: ChainLink, name: string): void {
  state.chain = prepend({ link, name }, state.chain);
}

export function callTerminate(machine: Machine, cause: TerminateCause, rule?: string): void {
  machine.state.pendingTerminate = { cause, rule };
  invokeHook(machine, 'terminate');
}

export function enterHook(machine: Machine, hook: string): void {
  const { state, frame } = machine;
  if (hook === 'terminate') enterTerminate(machine);
  else if (hook === 'unexpected') enterUnexpected(machine);
  else if (hook === 'abort') {
    addLink(machine, 'abort', 'abort');
    machine.emit('abort', () => ({ kind: 'abort' }));
  } else if (hook === 'exit') {
    const fromMain = frame.caller?.code.hook === 'start';
    const status = machine.get(0);
    if (!fromMain || state.chain) addLink(machine, 'exit', 'exit');
    machine.emit('exit', () => ({ kind: 'exit', status, fromMain }));
  }
}

function enterTerminate(machine: Machine): void {
  const { state } = machine;
  // Only the library's own frames lie between a hook and the terminate that it calls.
  const origin = findFrame(
    machine,
    ({ code: { isLibrary, hook } }) =>
      !isLibrary || hook === 'violation' || hook === 'unexpected' || hook === 'pure-virtual',
  );
  const called = !origin?.code.isLibrary
    ? 'called'
    : origin.code.hook === 'pure-virtual'
      ? 'pure-virtual'
      : 'unexpected';
  const { cause, rule } = state.pendingTerminate ?? { cause: called };
  const exception = state.stopped?.exception ?? state.caught?.item;
  const isKnown = exception !== undefined && findException(machine, exception) !== undefined;
  state.pendingTerminate = undefined;
  state.terminateCause ??= cause;
  addLink(machine, 'terminate', 'terminate');
  machine.emit(
    'terminate',
    (namer) => ({ kind: 'terminate', cause, ...(isKnown ? { exception: namer.exception(exception) } : {}) }),
    rule,
  );
}

export const violatedFrame = (machine: Machine): Frame | undefined =>
  findFrame(machine, ({ note }) => note?.isViolated === true);

function enterUnexpected(machine: Machine): void {
  const { caught } = machine.state;
  const code = violatedFrame(machine)?.code;
  const specification = code?.function?.exceptions;
  addLink(machine, 'unexpected', 'unexpected');
  if (!code || !specification || !caught) return;
  machine.emit(
    'unexpected',
    (namer) => ({
      kind: 'unexpected',
      exception: namer.exception(caught.item),
      function: nameOf(code),
      barrier: barrierText(specification),
    }),
    SPECIFICATION_RULE,
  );
}

/** Which handler a call through this pointer is, judging by who makes it. */
function slotOfCall(machine: Machine, address: number): HandlerSlot | undefined {
  const { frame, state } = machine;
  if (frame.code.visibility === 'steppable') {
    if (frame.code.hook === 'terminate') return 'terminate';
    if (frame.code.hook === 'unexpected') return 'unexpected';
  }
  if (state.request?.phase !== 'failed') return undefined;
  if (address === state.handlers['mfc-new'].address) return 'mfc-new';
  if (address === state.handlers.new.address) return 'new';
  // A runtime's own default handler is in no slot.
  const entity = machine.image.functionAt(address);
  if (frame.code.visibility !== 'steppable' || !entity || !isInLibrary(entity.at)) return undefined;
  return machine.profile.allocation.failure === 'mfc' ? 'mfc-new' : 'new';
}

export function noteForHandler(machine: Machine, address: number): FrameNote | undefined {
  const slot = slotOfCall(machine, address);
  if (!slot) return undefined;
  const isNew = slot === 'new' || slot === 'mfc-new';
  const installed = machine.state.handlers[slot];
  const shown = isNew ? installed.address : address;
  if (isNew) updateRequest(machine, { phase: 'handler' });
  else addLink(machine, `${slot}-handler`, handlerName(machine, address) ?? '');
  const rule = shown !== 0 ? undefined : slot === 'new' ? 'allocation.hasDefaultNewHandler' : 'allocation.failure';
  machine.emit('call-handler', () => ({ kind: 'call-handler', slot, ...named(machine, shown) }), rule);
  return {
    handlerSlot: slot,
    afterwards(later) {
      if (isNew) updateRequest(later, { phase: 'retrying' });
      later.emit('handler-returned', () => ({ kind: 'handler-returned', slot, ...named(later, shown) }));
      const name = handlerName(later, address) ?? '';
      const line = handlerLine(later, address, 'endLine');
      const related = [{ line: installed.line, message: 'installed here' }];
      if (isNew)
        return newHandlerReturned(later, name, later.state.handlers[slot].address !== installed.address, line, related);
      const duty = slot === 'terminate' ? 'must end the program' : 'must throw or end the program';
      report(later, 'handler-contract', `The ${slot} handler ${name} returned, but it ${duty}.`, related, line);
    },
  };
}

function handlerLine({ image }: Machine, address: number, edge: 'line' | 'endLine'): number | undefined {
  const at = image.functionAt(address)?.body?.block.at;
  return at && !isInLibrary(at) ? at[edge] : undefined;
}

const isBadAlloc = (entity: ClassEntity): boolean =>
  (entity.name === 'bad_alloc' && isInLibrary(entity.at)) || entity.bases.some((base) => isBadAlloc(base.entity));

/** An exception is leaving a handler. A new handler may throw only bad_alloc [new.handler]. */
export function checkHandlerThrow(machine: Machine, frame: Frame, { site: { type }, line }: ExceptionObject): void {
  if (frame.note?.handlerSlot !== 'new' || frame.code.isLibrary || (type.kind === 'class' && isBadAlloc(type.entity)))
    return;
  const message = `The new handler ${nameOf(frame.code)} throws ${typeName(type)}, but it may throw only std::bad_alloc or a class derived from it.`;
  report(
    machine,
    'handler-contract',
    message,
    [{ line: machine.state.handlers.new.line, message: 'installed here' }],
    line,
  );
}
