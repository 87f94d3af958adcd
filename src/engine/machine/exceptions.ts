// The life of exception objects: made, thrown, caught and let go [except.throw].
import type { ActionOf } from '../codegen/actions';
import type { ObjectSite } from '../codegen/code';
import type { Handler } from '../semantics/model/statements';
import { declarationOf } from '../semantics/model/type-names';
import { sameUnqualified, type Type, VOID, withoutReference } from '../semantics/model/types';
import { readPointer, writePointer } from './access';
import { shownName } from './calls';
import { convertToBase } from './classes';
import { objectTask, pushCleanup } from './cleanups';
import { endAsUndefined } from './endings';
import { callTerminate } from './handlers';
import { amend, liveBlockAt } from './heap';
import { findItem, prepend } from './list';
import type { Machine } from './machine';
import type { Match } from './matching';
import { noteThrowInRequest } from './requests';
import { allocateScratch } from './scratch';
import { search } from './search';
import type { ExceptionObject, Flight, Task } from './state';
import { unwind } from './unwinder';

/** A pointer has room after it for the converted pointer that a handler binds to. */
const CONVERTED_OFFSET = 8;

/** The exception object that holds the address. */
export const findException = ({ state }: Machine, address: number): ExceptionObject | undefined =>
  liveBlockAt(state.scratch, address)?.exception;

/** The one that the innermost running handler has caught. */
export const caughtException = (machine: Machine): ExceptionObject | undefined =>
  machine.state.caught && findException(machine, machine.state.caught.item);

function storeException({ state }: Machine, exception: ExceptionObject): void {
  const block = liveBlockAt(state.scratch, exception.address);
  if (!block) throw new Error('An exception object has no storage');
  amend(state.scratch, block, { exception, attempt: exception.serial });
}

export function exceptionAt(machine: Machine, address: number): ExceptionObject {
  return (
    findException(machine, address) ??
    endAsUndefined(machine, 'An exception_ptr refers to an exception that no longer exists.')
  );
}

export function handlerText({ type, caught, copy }: Handler): string {
  const variable = copy ?? caught;
  return `catch (${type ? declarationOf(type, variable && !variable.isHidden ? variable.name : '') : '...'})`;
}

export function reserveException(machine: Machine, { result, type, group }: ActionOf<'reserve-exception'>): void {
  const { image } = machine;
  const size = type.kind === 'pointer' || type.kind === 'nullptr' ? 2 * CONVERTED_OFFSET : image.sizeOf(type);
  const address = allocateScratch(machine, size, image.alignOf(type));
  machine.set(result, address);
  pushCleanup(machine, group.level, { kind: 'scratch', address, stackBytes: 0 }, group);
}

export function throwNew(machine: Machine, address: number, site: ObjectSite, fault?: string): void {
  const { state } = machine;
  const serial = ++state.exceptionCount;
  storeException(machine, {
    address,
    serial,
    site,
    line: machine.userLine(),
    references: 0,
    handlersAtThrow: state.handlers,
    fault,
  });
  launch(machine, address, false);
}

/** A hardware fault as an exception that only `catch (...)` can catch. */
export function throwFault(machine: Machine, name: string): void {
  const site: ObjectSite = {
    name: '',
    type: VOID,
    role: 'exception',
    line: 0,
    level: 0,
    size: 0,
    destructor: undefined,
    stride: 1,
    ownsStorage: false,
    isVisible: false,
    isPartial: false,
  };
  throwNew(machine, allocateScratch(machine, 1, 1), site, name);
}

export function rethrow(machine: Machine): void {
  const { caught } = machine.state;
  if (caught) return launch(machine, caught.item, true);
  if (machine.profile.exceptions.countsEmptyRethrow) machine.state.emptyRethrows++;
  callTerminate(machine, 'rethrow-without-exception');
}

export function launch(machine: Machine, exception: number, isRethrow: boolean): void {
  const { state, frame } = machine;
  const during = state.flights?.item.exception;
  const { site, fault } = retain(machine, exception, 1);
  const flight: Flight = {
    exception,
    line: machine.userLine(),
    step: machine.steps,
    thrower: frame.id,
    phase: 'thrown',
    probe: frame.id,
    tested: undefined,
    barrier: undefined,
    destination: undefined,
    ruins: undefined,
  };
  state.flights = prepend(flight, state.flights);
  if (!isRethrow) noteThrowInRequest(machine, site.type);
  const isSeen = !isRethrow || frame.code.hook !== 'violation';
  if (isSeen)
    machine.emit(
      'throw',
      (namer) => ({
        kind: 'throw',
        exception: namer.exception(exception),
        isRethrow,
        thrower: shownName(frame),
        ...(during === undefined ? {} : { during: namer.exception(during) }),
      }),
      fault ? 'exceptions.catchAllCatchesFaults' : undefined,
    );
  search(machine);
  unwind(machine);
}

export function currentFlight({ state }: Machine): Flight {
  if (!state.flights) throw new Error('No exception is in flight');
  return state.flights.item;
}

/** Spelled out, because a spread is several times slower. */
export function updateFlight(
  machine: Machine,
  change: Partial<Omit<Flight, 'exception' | 'line' | 'step' | 'thrower'>>,
): void {
  const old = currentFlight(machine);
  const flight: Flight = {
    exception: old.exception,
    line: old.line,
    step: old.step,
    thrower: old.thrower,
    phase: change.phase ?? old.phase,
    probe: change.probe ?? old.probe,
    tested: change.tested ?? old.tested,
    barrier: change.barrier ?? old.barrier,
    destination: change.destination ?? old.destination,
    ruins: change.ruins ?? old.ruins,
  };
  machine.state.flights = prepend(flight, machine.state.flights?.rest);
}

export function retain(machine: Machine, address: number, change: number): ExceptionObject {
  const { serial, site, line, references, handlersAtThrow, fault } = exceptionAt(machine, address);
  const after = { address, serial, site, line, references: references + change, handlersAtThrow, fault };
  storeException(machine, after);
  return after;
}

/** The last reference leaves the object's destruction as cleanups of the current frame. */
export function releaseException(machine: Machine, address: number, level: number): void {
  const { references, site } = retain(machine, address, -1);
  if (references > 0) return;
  pushCleanup(machine, level, { kind: 'scratch', address, stackBytes: 0 });
  if (site.destructor) pushCleanup(machine, level, objectTask(site, address));
}

/** The address of what a matching handler is given: the object, its base, or a converted pointer. */
export function bindingOf(machine: Machine, { address, site }: ExceptionObject, { reason, path = [] }: Match): number {
  if (reason !== 'pointer-conversion') return convertToBase(machine, address, path);
  if (site.type.kind !== 'nullptr' && path.length === 0) return address;
  const converted = site.type.kind === 'nullptr' ? 0 : convertToBase(machine, readPointer(machine, address), path);
  writePointer(machine, address + CONVERTED_OFFSET, converted);
  return address + CONVERTED_OFFSET;
}

/** The exception in flight becomes the one being handled. */
export function markCaught(machine: Machine): Flight {
  const { state } = machine;
  const flight = currentFlight(machine);
  state.flights = state.flights?.rest;
  state.caught = prepend(flight.exception, state.caught);
  return flight;
}

function bindingKind({ type }: Handler, thrown: Type): 'reference' | 'copy' | 'slice' | 'none' {
  if (!type) return 'none';
  if (type.kind === 'reference') return 'reference';
  return type.kind === 'class' && !sameUnqualified(withoutReference(type), thrown) ? 'slice' : 'copy';
}

export function beginCatch(machine: Machine, handler: Handler, level: number): void {
  const { state } = machine;
  const { exception, destination, step, line } = markCaught(machine);
  pushCleanup(machine, level, { kind: 'catch', exception, handler });
  if (destination?.kind === 'handler' && state.heap.count > 0) {
    state.catches = prepend({ triedAt: destination.triedAt, thrownAt: step, line }, state.catches);
  }
  const inLibrary = machine.frame.code.isLibrary;
  // A handler of the user's is the end of whatever an unexpected handler began.
  if (
    !inLibrary &&
    state.stopped &&
    state.terminateCause === undefined &&
    machine.frame.id < (state.stopped.barrier ?? 0)
  ) {
    state.stopped = state.chain = undefined;
  }
  if (machine.frame.code.hook === 'violation') return;
  machine.emit('catch', (namer) => ({
    kind: 'catch',
    exception: namer.exception(exception),
    handler: handlerText(handler),
    binding: bindingKind(handler, exceptionAt(machine, exception).site.type),
    ...(inLibrary ? { inLibrary } : {}),
  }));
}

export function endCatch(
  machine: Machine,
  { exception, handler }: Extract<Task, { kind: 'catch' }>,
  level: number,
): void {
  const { state } = machine;
  const { references } = exceptionAt(machine, exception);
  const isInFlight =
    references > 1 && findItem(state.flights, (flight) => flight.exception === exception) !== undefined;
  const fate = isInFlight ? 'rethrown' : references > 1 ? 'kept' : 'destroyed';
  if (
    handler &&
    (machine.frame.code.visibility !== 'library' || fate === 'destroyed') &&
    machine.frame.code.hook !== 'violation'
  ) {
    machine.emit('handler-end', (namer) => ({ kind: 'handler-end', exception: namer.exception(exception), fate }));
  }
  state.caught = state.caught?.rest;
  releaseException(machine, exception, level);
}
