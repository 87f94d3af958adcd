// The functions that library/include/__machine declares. Each runs in a frame of its own, whose registers hold the arguments.
import { parameterRegisters } from '../codegen/calls';
import { STEP_WORK } from '../codegen/weights';
import type { FunctionEntity } from '../semantics/model/entities';
import { demangledName, typeInfoName } from '../semantics/model/mangling';
import { type Type, VOID } from '../semantics/model/types';
import type { FindingKind } from '../trace/result';
import { copyBytes, fillBytes, readString, textOf } from './access';
import { attemptAllocation, reallocate, releaseBlock } from './allocation';
import { abort, exit, report, stop } from './endings';
import { bindingOf, caughtException, exceptionAt, launch, releaseException, retain } from './exceptions';
import { callService, GuestAccess, sentence } from './guest-access';
import { setHandler, SLOTS, violatedFrame } from './handlers';
import type { Family } from './heap';
import { OUTPUT_LIMIT } from './limits';
import { itemsOf, prepend } from './list';
import { longJump, setJump } from './long-jumps';
import type { Machine } from './machine';
import { matchHandler, specificationAllows } from './matching';
import { SERVICES } from './services';
import { takeExitAction } from './statics';
import { decodeText, flushOutput, readInput, writeOutput } from './terminal';

type Intrinsic = (machine: Machine, first: number, second: number, third: number) => number | boolean | void;

const FAMILIES: Family[] = ['malloc', 'operator-new'];
const typeAt = ({ image }: Machine, info: number): Type => image.typesByInfo.get(info) ?? VOID;
const textAt = (machine: Machine, address: number): string => decodeText(readString(machine, address));

function exceptionAs(machine: Machine, handle: number, info: number): number {
  const exception = exceptionAt(machine, handle);
  const match = matchHandler(typeAt(machine, info), exception.site.type);
  return match.matches ? bindingOf(machine, exception, match) : 0;
}

function violatedSpecificationAllows(machine: Machine, info: number): boolean {
  const specification = violatedFrame(machine)?.code.function?.exceptions;
  return specification?.kind === 'dynamic' && specificationAllows(specification.types, typeAt(machine, info));
}

const handlerAtThrow = (machine: Machine, slot: number): number =>
  (caughtException(machine)?.handlersAtThrow ?? machine.state.handlers)[SLOTS[slot]].address;

function typeNamed(machine: Machine, name: number): number {
  const { image } = machine;
  const wanted = readString(machine, name);
  machine.work += STEP_WORK * image.typesByInfo.size;
  return [...image.typesByInfo].find(([, type]) => typeInfoName(type, image.target) === wanted)?.[0] ?? 0;
}

function atExit(machine: Machine, address: number): void {
  const entity =
    machine.image.functionAt(address) ?? stop(machine, 'null-dereference', 'atexit is not given a function.');
  machine.state.exitActions = prepend({ function: entity }, machine.state.exitActions);
}

function write(machine: Machine, stream: number, address: number, size: number): void {
  const bytes = new GuestAccess(machine).readBytes(address, Math.min(size, OUTPUT_LIMIT + 1));
  writeOutput(machine, stream === 1 ? 'stdout' : 'stderr', textOf(bytes));
}

function showDialog(machine: Machine, titleAddress: number, textAddress: number): void {
  const text = textAt(machine, textAddress);
  const buttons = text.includes('Retry') ? ['Abort', 'Retry', 'Ignore'] : ['OK'];
  machine.state.dialog = { title: textAt(machine, titleAddress), text, buttons };
  machine.emit('dialog', () => ({ kind: 'dialog', text }));
}

/** They are the last register of the caller's parameters. */
function variadicArguments(machine: Machine): number {
  const { caller } = machine.frame;
  if (!caller?.code.function?.type.isVariadic)
    return stop(machine, 'out-of-bounds', 'va_start is used in a function without `...`.');
  return machine.registers.values[
    caller.base + caller.code.firstParameter + parameterRegisters(caller.code.function.type) - 1
  ];
}

const INTRINSICS = new Map<string, Intrinsic>(
  Object.entries({
    allocate: (machine, size, alignment, family) =>
      attemptAllocation(machine, size, alignment, FAMILIES[family])?.address ?? 0,
    release: (machine, address, family) => releaseBlock(machine, address, FAMILIES[family]),
    reallocate,
    copy: copyBytes,
    fill: (machine, address, byte, size) => fillBytes(machine, address, size, byte & 255),
    handler: ({ state }, slot) => state.handlers[SLOTS[slot]].address,
    handler_at_throw: handlerAtThrow,
    set_handler: (machine, slot, address) => setHandler(machine, SLOTS[slot], address),
    current_exception: ({ state }) => state.caught?.item ?? 0,
    uncaught_exceptions(machine) {
      const { length } = [...itemsOf(machine.state.flights)];
      machine.work += length;
      return length + machine.state.emptyRethrows;
    },
    retain_exception: (machine, handle) => void retain(machine, handle, 1),
    release_exception: (machine, handle) => releaseException(machine, handle, 1),
    rethrow_exception: (machine, handle) => launch(machine, handle, true),
    exception_type: (machine, handle) => machine.image.typeInfoAddress(exceptionAt(machine, handle).site.type),
    exception_as: exceptionAs,
    specification_allows: violatedSpecificationAllows,
    demangled_name: (machine, info) =>
      machine.image.constants.name(demangledName(typeAt(machine, info), machine.image.target)),
    type_named: typeNamed,
    set_jump: setJump,
    long_jump: longJump,
    at_exit: atExit,
    run_exit_action: takeExitAction,
    exit,
    abort,
    write,
    flush: flushOutput,
    read: readInput,
    dialog: showDialog,
    variadic_arguments: variadicArguments,
    fault: (machine, kind, message, stops) =>
      (stops ? stop : report)(machine, textAt(machine, kind) as FindingKind, sentence(textAt(machine, message))),
    unsupported: (machine, feature) => new GuestAccess(machine).unsupported(textAt(machine, feature)),
  } satisfies Record<string, Intrinsic>).map(([name, intrinsic]) => [`__unwind_${name}`, intrinsic]),
);

/** An intrinsic that is in neither table is a function that the program declared and never defined. */
export function callIntrinsic(machine: Machine, entity: FunctionEntity): void {
  const intrinsic = INTRINSICS.get(entity.name);
  machine.work++;
  if (intrinsic) {
    const result = intrinsic(machine, machine.get(0), machine.get(1), machine.get(2));
    if (result !== undefined) machine.set(0, Number(result));
    return;
  }
  const service = SERVICES.get(entity.name);
  if (service) return callService(machine, entity, service);
  new GuestAccess(machine).unsupported(`calling ${entity.name}, which has no definition`);
}
