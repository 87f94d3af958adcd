// Making frames, for calls that the dispatch loop cannot make by itself.
import type { Code } from '../codegen/code';
import { compileCode } from '../codegen/functions';
import type { Vtable } from '../codegen/vtables';
import type { ClassEntity, FunctionEntity } from '../semantics/model/entities';
import { alignUp } from '../semantics/model/layout';
import { basePaths } from '../semantics/model/subobjects';
import { qualifiedName } from '../semantics/model/type-names';
import { VOID } from '../semantics/model/types';
import { convertToBase, notAnObjectOf, vtableOf } from './classes';
import { isUsersClass } from './cleanups';
import { crash, report, stop } from './endings';
import { noteForHandler } from './handlers';
import type { Machine } from './machine';
import type { Frame, FrameNote } from './state';
import { checkArguments, isResultHarmless } from './unset-values';

/** What the timeline calls a piece of code. */
export function nameOf({ source }: Code): string {
  if (source.kind === 'boot') return 'start';
  return source.kind === 'function'
    ? qualifiedName(source.function)
    : `initialiser of ${qualifiedName(source.variable)}`;
}

/** For a folded frame, the library function that the program called. */
export function shownName(frame: Frame): string {
  while (frame.code.visibility === 'library' && frame.caller?.code.visibility === 'library') frame = frame.caller;
  const name = nameOf(frame.code);
  return frame.code.isLibrary && (frame.code.source.kind === 'boot' || /(^|::)__/.test(name)) ? 'the runtime' : name;
}

export function frameAddress({ image }: Machine, { code, memoryUsed }: Frame): number {
  return alignUp((code.isLibrary ? image.space.libraryStack : image.space.stack).end - memoryUsed, code.alignment);
}

/** Calls code whose arguments are in the current frame's registers from `first`. */
export function enter(machine: Machine, code: Code, first: number, returnTo: number, note?: FrameNote): void {
  if (!code.isCompiled) compileCode(machine.image, code);
  const caller = machine.frame;
  const stackUsed = caller.stackUsed + code.stackSize;
  if (stackUsed > machine.state.stackLimit) overflowStack(machine, code);
  const base = caller.base + first;
  machine.registers.reserve(base + code.registerCount);
  machine.frame = {
    code,
    caller,
    id: ++machine.frameCount,
    base,
    calledAt: machine.at,
    returnTo,
    callerCleanups: machine.cleanups,
    libraryEntry: caller.code.isLibrary ? (caller.libraryEntry ?? caller) : undefined,
    depth: caller.depth + code.depth,
    memoryUsed: caller.memoryUsed + code.memorySize,
    stackUsed,
    note,
  };
  machine.cleanups = undefined;
  machine.work += code.callWork;
  machine.at = machine.pc = code.entry;
}

/** What finding such a call in a cleanup and coming back to it add to a plain call. */
const INVOCATION_WORK = 4;

/** A call of the machine's own, in registers above all of the current frame's. */
export function invoke(machine: Machine, code: Code, values: number[], returnTo: number, note?: FrameNote): void {
  const first = machine.frame.code.registerCount;
  machine.registers.reserve(machine.frame.base + first + values.length);
  for (let index = 0; index < values.length; index++) machine.set(first + index, values[index]);
  machine.work += INVOCATION_WORK;
  enter(machine, code, first, returnTo, note);
}

export function invokeHook(machine: Machine, name: string): void {
  invoke(machine, machine.image.hookCode(name), [], machine.pc);
}

export function overflowStack(machine: Machine, code: Code, size = code.stackSize): never {
  const { stackSize } = machine.profile.platform;
  const { depth } = machine.frame;
  const reason =
    Math.abs(size) > stackSize / 2
      ? `The variables of ${nameOf(code)} do`
      : `The stack is ${depth} calls deep, and the next frame does`;
  report(machine, 'stack-overflow', `${reason} not fit in the ${Math.round(stackSize / 2 ** 20)} MB stack.`);
  return crash(machine, 'stack-overflow');
}

export function callPointer(machine: Machine, first: number, address: number): void {
  const entity = machine.image.functionAt(address) ?? notAFunction(machine, address);
  checkArguments(machine, entity, first);
  enter(machine, machine.image.codeOf(entity), first, machine.pc, noteForHandler(machine, address));
}

function notAFunction(machine: Machine, address: number): never {
  if (address !== 0)
    return stop(machine, 'out-of-bounds', 'This calls through a pointer that does not point to a function.');
  report(machine, 'null-dereference', 'This calls through a null pointer.');
  return crash(machine, 'segfault');
}

export function callMethod(machine: Machine, first: number, pointer: number): void {
  const method = machine.image.methods[pointer - 1] ?? notAFunction(machine, pointer);
  machine.set(first, machine.get(first) + method.shift);
  if (method.function.isVirtual) return callVirtual(machine, first, method.function);
  checkArguments(machine, method.function, first);
  enter(machine, machine.image.codeOf(method.function), first, machine.pc);
}

export function callVirtual(machine: Machine, first: number, callee: FunctionEntity): void {
  const { image } = machine;
  const object = machine.get(first);
  const vtable: Vtable = vtableOf(machine, object);
  const found = image.vtables.dispatch(vtable, callee) ?? notAnObjectOf(machine, vtable, callee.parent?.name ?? '');
  if (found.function.isPure) return invokeHook(machine, 'pure-virtual');
  machine.set(first, object + found.shift);
  checkArguments(machine, found.function, first);
  enter(machine, image.codeOf(found.function), first, machine.pc, covariantNote(first, found.function, callee));
}

function returnedClass({ type: { result } }: FunctionEntity): ClassEntity | undefined {
  return (result.kind === 'pointer' || result.kind === 'reference') && result.to.kind === 'class'
    ? result.to.entity
    : undefined;
}

/** An overrider may return a pointer to a more derived class than its caller expects [class.virtual]. */
function covariantNote(result: number, overrider: FunctionEntity, callee: FunctionEntity): FrameNote | undefined {
  const [from, to] = [returnedClass(overrider), returnedClass(callee)];
  if (!from || !to || from === to) return undefined;
  const [path = []] = basePaths(from, to);
  return { afterwards: (machine) => machine.set(result, convertToBase(machine, machine.get(result), path)) };
}

export function missReturn(machine: Machine): void {
  const { frame } = machine;
  const { code } = frame;
  const message = `${nameOf(code)} reaches its end without returning a value.`;
  // A result of class type stays uninitialised, which shows where it is used.
  const isHarmless = isUsersClass(code.function?.type.result ?? VOID) || isResultHarmless(frame);
  if (!isHarmless || machine.profile.language.missingReturnTraps) stop(machine, 'missing-return', message);
  report(machine, 'missing-return', message);
}
