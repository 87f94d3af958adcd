// A call's registers are, in order and where they apply: the object, the address of the result, a constructor's or
// destructor's context, the parameters, and the address of the variadic arguments. A class is passed by its address.
import { destructorOf, type FunctionEntity, type Variable } from '../semantics/model/entities';
import type { Callee, EvaluationOrder, Expression, ExpressionOf } from '../semantics/model/expressions';
import { type FunctionType, isScalar, type Type } from '../semantics/model/types';
import { isInLibrary } from '../syntax/diagnostic';
import type { Group } from './actions';
import { carryTo, HARMLESS } from './carries';
import type { Sink } from './code';
import type { Emitter, MemoryPlace } from './emitter';
import { inlineCall, inlinedBodyOf } from './inlining';
import { initialize } from './objects';
import { addressOf } from './places';
import { write } from './scalars';
import { newTemporary } from './temporaries';
import { valueOf } from './values';

export const VARIADIC_SLOT = 8;

export const returnsInMemory = ({ result }: FunctionType): boolean => result.kind === 'class';
export const parameterRegisters = ({ parameters, isVariadic }: FunctionType): number =>
  parameters.length + Number(isVariadic);

const usersParameters = (entity: FunctionEntity): Variable[] | undefined =>
  isInLibrary(entity.at) ? undefined : entity.body?.parameters;

/** A constructor knows what its own object is, even before the table pointer is set [class.cdtor]. */
function resolved({ code }: Emitter, callee: Callee): Callee {
  if (callee.kind !== 'virtual' || callee.function.isPure || callee.function.parent !== code.selfClass) return callee;
  const isThis = callee.object.kind === 'dereference' && callee.object.operand.kind === 'this';
  return isThis ? { ...callee, kind: 'direct' } : callee;
}

const objectSink = (callee: Callee): Sink | undefined =>
  callee.kind === 'direct' && usersParameters(callee.function)
    ? { kind: 'object', function: callee.function }
    : undefined;

/** Replaces the size in the register by the address of that many bytes, which the function's own scope owns. */
function reserveUntilReturn(emitter: Emitter, register: number): void {
  const site = emitter.site(emitter.image.target.integers.char, 'local', '', { level: 1 });
  emitter.act({ kind: 'reserve-array', site, result: register, length: register, elementBytes: 1 });
}

/** The register of the scalar result or of the returned reference. A class result initialises `destination`. */
export function callFunction(emitter: Emitter, node: ExpressionOf<'call'>, destination?: MemoryPlace): number {
  const body = inlinedBodyOf(node);
  if (body) return inlineCall(emitter, node, body, () => valueOf(emitter, body));
  const { signature, order } = node;
  const callee = resolved(emitter, node.callee);
  const object = 'object' in callee ? callee.object : undefined;
  const mark = emitter.top;
  const pointer = 'pointer' in callee ? emitter.take() : 0;
  const hidden = Number(object !== undefined) + Number(returnsInMemory(signature));
  const first = emitter.take(Math.max(1, hidden + parameterRegisters(signature)));
  const evaluateCallee = (): void => {
    const { top } = emitter;
    if (object) carryTo(emitter, object, objectSink(callee), () => addressOf(emitter, object, first));
    if ('pointer' in callee) valueOf(emitter, callee.pointer, pointer);
    emitter.top = top;
  };

  if (order !== 'right-to-left') evaluateCallee();
  const names = 'function' in callee ? usersParameters(callee.function) : undefined;
  const receiver = callee.kind === 'direct' ? callee.function : 'unknown';
  const handedOver = passArguments(emitter, signature, node.values, first + hidden, order, { names, receiver });
  if (order === 'right-to-left') evaluateCallee();
  if (destination) emitter.addressOf(destination, first + hidden - 1);
  if (handedOver) emitter.act({ kind: 'dismiss', group: handedOver });

  emitter.noteSource(node);
  if (callee.kind === 'direct') {
    if (callee.function.name === '__unwind_alloca') reserveUntilReturn(emitter, first);
    else emitter.call(emitter.image.codeOf(callee.function), first);
  } else if (callee.kind === 'virtual') emitter.act({ kind: 'call-virtual', first, function: callee.function });
  else emitter.act({ kind: callee.kind === 'pointer' ? 'call-pointer' : 'call-method', first, pointer });
  return emitter.deliver(first, emitter.resultAfter(mark, undefined));
}

/** `context` is the register of a base's context. Without it the object is complete. */
export function callConstructor(
  emitter: Emitter,
  node: ExpressionOf<'construct'>,
  destination: MemoryPlace,
  context?: number,
): void {
  const signature = node.function.type;
  const hidden = 1 + Number(takesContext(emitter, node.function));
  const first = emitter.take(hidden + parameterRegisters(signature));
  const handedOver = passArguments(emitter, signature, node.values, first + hidden, node.order, {
    names: usersParameters(node.function),
    receiver: node.function,
  });
  emitter.addressOf(destination, first);
  if (hidden > 1 && context === undefined) emitter.number(0, first + 1);
  else if (hidden > 1 && context !== undefined) emitter.deliver(context, first + 1);
  if (handedOver) emitter.act({ kind: 'dismiss', group: handedOver });
  emitter.call(emitter.image.codeOf(node.function), first);
  emitter.top = first;
}

/** With virtual bases, a constructor or destructor must be told which subobject of what it is working on. */
export function takesContext({ image }: Emitter, { form, parent }: FunctionEntity): boolean {
  return (form === 'constructor' || form === 'destructor') && parent?.kind === 'class' && image.hasVirtualBases(parent);
}

/**
 * Evaluates `values` for the parameters from `skipped` on, into the registers that start at `first`.
 * Returns the cleanups to dismiss as the call is made, where the callee destroys its parameters.
 */
export function passArguments(
  emitter: Emitter,
  signature: FunctionType,
  values: Expression[],
  first: number,
  order: EvaluationOrder,
  { skipped = 0, names, receiver }: { skipped?: number; names?: Variable[]; receiver?: FunctionEntity | 'unknown' },
): Group | undefined {
  const { parametersDestroyedBy } = emitter.profile.language;
  const fixed = signature.parameters.length - skipped;
  const slots = signature.isVariadic ? reserveVariadic(emitter, values.length - fixed) : undefined;
  const group: Group = { level: emitter.link.level };
  let isHandedOver = false;

  const pass = (value: Expression, index: number): void => {
    const mark = emitter.top;
    const isClass = value.category === 'prvalue' && value.type.kind === 'class';
    if (slots && index >= fixed)
      passVariadic(emitter, value, emitter.displaced(slots, (index - fixed) * VARIADIC_SLOT), names && HARMLESS);
    else if (!isClass) {
      const variable = names?.[index];
      // A callee that is found at run time has its arguments checked then.
      const sink: Sink | undefined =
        receiver === 'unknown' ? HARMLESS : receiver && variable && { kind: 'variable', function: receiver, variable };
      carryTo(emitter, value, sink, () => valueOf(emitter, value, first + index));
    } else {
      const name = names?.[index]?.name ?? '';
      const isCallees = parametersDestroyedBy === 'callee' && destructorOf(value.type) !== undefined;
      const { place, complete } = newTemporary(
        emitter,
        value.type,
        'parameter',
        isCallees ? { name, destructor: undefined } : { name },
      );
      initialize(emitter, value, place);
      complete();
      const address = emitter.addressOf(place, first + index);
      if (isCallees)
        emitter.act({ kind: 'complete-object', site: emitter.site(value.type, 'parameter', ''), address, group });
      isHandedOver ||= isCallees;
    }
    emitter.top = mark;
  };

  for (const index of evaluationOrder(emitter, values, order)) pass(values[index], index);
  if (slots) emitter.addressOf(slots, first + fixed);
  return isHandedOver ? group : undefined;
}

/** The positions of the arguments, in the order that this compiler evaluates them. */
export function evaluationOrder({ profile }: Emitter, values: Expression[], order: EvaluationOrder): number[] {
  const positions = [...values.keys()];
  return (order === 'unspecified' ? profile.language.argumentOrder : order) === 'left-to-right'
    ? positions
    : positions.reverse();
}

function reserveVariadic(emitter: Emitter, count: number): MemoryPlace {
  const { integers } = emitter.image.target;
  const type: Type = integers['long long'];
  const size = Math.max(0, count) * VARIADIC_SLOT;
  const place = emitter.reserve(size, VARIADIC_SLOT);
  if (!emitter.isVisible) return place;
  const site = emitter.site(type, 'temporary', '', { size, ownsStorage: true, isVisible: false });
  emitter.link.hasCleanups = true;
  emitter.act({ kind: 'begin-object', site, address: emitter.addressOf(place) });
  // A format that asks for a wider type than it was given reads zeros, as it usually does from a real register.
  emitter.act({ kind: 'zero', address: emitter.addressOf(place), bytes: size });
  return place;
}

/** The slot of a class holds the address of a copy. */
function passVariadic(emitter: Emitter, value: Expression, slot: MemoryPlace, sink: Sink | undefined): void {
  if (isScalar(value.type))
    return write(
      emitter,
      slot,
      value.type,
      carryTo(emitter, value, sink, () => valueOf(emitter, value)),
    );
  if (value.category !== 'prvalue')
    return write(emitter, slot, emitter.image.target.sizeType, addressOf(emitter, value));
  const { place, complete } = newTemporary(emitter, value.type, 'temporary');
  initialize(emitter, value, place);
  complete();
  write(emitter, slot, emitter.image.target.sizeType, emitter.addressOf(place));
}
