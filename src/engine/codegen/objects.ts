// Initialising objects in memory [dcl.init], with a cleanup for each part as soon as it is finished [except.ctor].
import { type Base, destructorOf, type Field, type Variable } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { classType, isScalar, type Type } from '../semantics/model/types';
import type { Group } from './actions';
import { carry, isCarried } from './assignments';
import { callConstructor, callFunction } from './calls';
import { carryTo, sinkOf } from './carries';
import type { ObjectSite } from './code';
import { choose } from './conditions';
import { type Emitter, memoryAt, type MemoryPlace, type Place } from './emitter';
import { Op, Order } from './opcodes';
import { addressOf, fieldPlace } from './places';
import { withPrelude } from './preludes';
import { advance, literalValue, read, write } from './scalars';
import { discard, nextVariadicSlot, valueOf } from './values';

/** What is special about the object being initialised. */
export interface Setting {
  /** A base shares its tail with other parts, and does not hold its virtual bases. */
  isBase?: boolean;
  field?: Field;
  variable?: Variable;
  /** Registers: the context of a base, and the length of an array whose type has none. */
  context?: number;
  length?: number;
}

/** Initialises a variable, member or element of any type. */
export function initializeAs(emitter: Emitter, type: Type, node: Expression, place: Place, setting?: Setting): void {
  if (node.kind === 'uninitialized') return;
  const mark = emitter.top;
  if (type.kind !== 'reference' && !isScalar(type) && place.kind === 'memory')
    initialize(emitter, node, place, setting);
  else if (place.kind !== 'register' && isCarried(emitter, node, setting?.field)) carry(emitter, node, () => place);
  else {
    const into = place.kind === 'register' ? place.register : undefined;
    const sink = sinkOf(emitter, place, setting?.variable);
    write(
      emitter,
      place,
      type,
      carryTo(emitter, node, sink, () => valueOf(emitter, node, into)),
    );
  }
  emitter.top = mark;
}

/** Initialises a class or an array from a prvalue. */
export function initialize(emitter: Emitter, node: Expression, place: MemoryPlace, setting: Setting = {}): void {
  const { top, line } = emitter;
  emitter.locate(node.at);
  switch (node.kind) {
    case 'uninitialized':
      break;
    case 'zero':
      zero(emitter, node.type, place, setting);
      break;
    case 'string':
      initializeFromString(emitter, node, place, setting);
      break;
    case 'load':
      copyObject(emitter, place, addressOf(emitter, node.operand), node.type);
      break;
    case 'construct':
      if (node.zeroesFirst) zero(emitter, node.type, place, setting);
      callConstructor(emitter, node, place, setting.context);
      break;
    case 'call':
      callFunction(emitter, node, place);
      break;
    case 'aggregate':
      initializeAggregate(emitter, node, place);
      break;
    case 'array':
      initializeArray(emitter, node, place, setting);
      break;
    case 'conditional':
      choose(emitter, node, (chosen) => initialize(emitter, chosen, place, setting));
      break;
    case 'convert':
      initialize(emitter, node.operand, place, setting);
      break;
    case 'comma':
    case 'let':
    case 'statements':
      withPrelude(emitter, node, (last) => {
        initialize(emitter, last, place, setting);
        return emitter.take();
      });
      break;
    case 'throw':
      discard(emitter, node);
      break;
    case 'va-arg':
      copyObject(
        emitter,
        place,
        read(emitter, memoryAt(nextVariadicSlot(emitter, node.list)), node.list.type),
        node.type,
      );
      break;
    default:
      throw new Error(`A ${node.kind} node cannot initialise an object`);
  }
  emitter.top = top;
  emitter.line = line;
}

export function copyObject(emitter: Emitter, to: MemoryPlace, from: number, type: Type): void {
  const bytes = emitter.image.dataSizeOf(type);
  if (bytes > 0) emitter.act({ kind: 'copy', to: emitter.addressOf(to), from, bytes });
}

function zero(emitter: Emitter, type: Type, place: MemoryPlace, { isBase, length }: Setting): void {
  const { image } = emitter;
  const address = emitter.addressOf(place);
  if (length !== undefined && type.kind === 'array')
    emitter.act({ kind: 'zero', address, bytes: image.sizeOf(type.element), times: length });
  // An empty member may share its address with another.
  else if (image.dataSizeOf(type) > 0)
    emitter.act({ kind: 'zero', address, bytes: isBase ? image.dataSizeOf(type) : image.sizeOf(type) });
}

function initializeFromString(
  emitter: Emitter,
  node: ExpressionOf<'string'>,
  place: MemoryPlace,
  setting: Setting,
): void {
  if (node.type.kind !== 'array') throw new Error('A string initialises only an array');
  zero(emitter, node.type, place, setting);
  const count = Math.min(node.units.length, node.type.length ?? Infinity);
  const from = emitter.number(emitter.image.stringAddress(node.units, { ...node.type, length: undefined }));
  emitter.act({
    kind: 'copy',
    to: emitter.addressOf(place),
    from,
    bytes: count * emitter.image.sizeOf(node.type.element),
  });
}

export const isField = (part: Base | Field): part is Field => 'kind' in part;
export const typeOfPart = (part: Base | Field): Type => (isField(part) ? part.type : classType(part.entity));

export function partSite(emitter: Emitter, part: Base | Field, level: number): ObjectSite {
  return isField(part)
    ? emitter.site(part.type, 'member', part.name, { level })
    : emitter.site(classType(part.entity), 'base', '', { level });
}

function initializeAggregate(emitter: Emitter, node: ExpressionOf<'aggregate'>, place: MemoryPlace): void {
  const outerSelf = emitter.aggregateSelf;

  const group: Group = { level: emitter.link.level };
  let hasCleanups = false;
  node.parts.forEach(({ target, value, bindsSelf }, index) => {
    emitter.aggregateSelf = bindsSelf ? place : outerSelf;
    const mark = emitter.top;
    const type = typeOfPart(target);
    const part = isField(target)
      ? fieldPlace(emitter, place, target)
      : emitter.displaced(place, emitter.image.baseOffset(target));
    initializeAs(emitter, type, value, part, { isBase: !isField(target) });
    if (destructorOf(type) && part.kind === 'memory' && index < node.parts.length - 1) {
      emitter.act({
        kind: 'complete-object',
        site: partSite(emitter, target, group.level),
        address: emitter.addressOf(part),
        group,
      });
      hasCleanups = true;
    }
    emitter.top = mark;
  });
  if (hasCleanups) emitter.act({ kind: 'dismiss', group });
  emitter.aggregateSelf = outerSelf;
}

/** Whether filling with zeros, or doing nothing, is all that the initialiser does. */
function isUniform(node: Expression, kind: 'zero' | 'uninitialized'): boolean {
  if (node.kind === 'array') return node.elements.length === 0 && (!node.filler || isUniform(node.filler, kind));
  if (node.kind === 'aggregate') return kind === 'zero' && node.parts.every(({ value }) => isUniform(value, kind));
  if (node.kind === 'float') return kind === 'zero' && Object.is(node.value, 0);
  return node.kind === kind || (kind === 'zero' && literalValue(node) === 0n);
}

function initializeArray(emitter: Emitter, node: ExpressionOf<'array'>, place: MemoryPlace, setting: Setting): void {
  const { type, elements, filler } = node;
  if (type.kind !== 'array') throw new Error('An array initialiser has no array type');
  const stride = emitter.image.sizeOf(type.element);
  const address = emitter.addressOf(place);
  const index = emitter.take();
  const site = destructorOf(type) && emitter.site(type, 'element', '', { isPartial: true });
  const completeUpTo = (count?: number): void => {
    if (site)
      emitter.act({
        kind: 'complete-elements',
        site,
        address,
        length: count === undefined ? index : emitter.number(count, index),
      });
  };

  const fillsWithZeros = filler !== undefined && isUniform(filler, 'zero');
  if (fillsWithZeros) zero(emitter, type, place, setting);
  completeUpTo(0);
  elements.forEach((element, position) => {
    initializeAs(emitter, type.element, element, emitter.displaced(place, position * stride));
    completeUpTo(position + 1);
  });
  if (filler && !fillsWithZeros && !isUniform(filler, 'uninitialized')) {
    const length = setting.length ?? emitter.number(type.length ?? 0);
    const outerIndex = emitter.arrayIndex;
    const end = emitter.newTarget();
    emitter.arrayIndex = emitter.number(elements.length, index);
    const again = emitter.bind(emitter.newTarget());
    emitter.jump(end, Op.jumpIf, index, length, Order.greater | Order.equal);
    emitter.emit(Op.tick);
    // The temporaries of default arguments die before the next element is built [class.temporary].
    emitter.fullExpression(() => {
      initializeAs(emitter, type.element, filler, memoryAt(advance(emitter, emitter.take(), address, index, stride)));
      emitter.emit(Op.displace, index, index, 1);
      completeUpTo();
    });
    emitter.jump(again);
    emitter.bind(end);
    emitter.arrayIndex = outerIndex;
  }
  if (site) emitter.act({ kind: 'dismiss', group: site });
}
