// Follows the rules at the head of model/expressions.ts: a glvalue gives an address, a scalar its value, and a class
// or array prvalue fills in `into`.
import { isInLibrary } from '../../syntax/diagnostic';
import { destructorOf, type Field, type Variable } from '../model/entities';
import type { Expression, ExpressionOf } from '../model/expressions';
import { layoutOf } from '../model/layout';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { arithmetic, convert, float, isTrue, negate, numberIn, wrap, zeroOf } from './arithmetic';
import { call, construct } from './calls';
import type { Evaluation, Task } from './evaluation';
import { activate, copy, isAggregate, partOf, reset, store, ZEROS } from './places';
import {
  advance,
  castMemberPointer,
  compare,
  dereference,
  difference,
  followRoute,
  objectAt,
  reinterpret,
  toBase,
  toDerived,
} from './pointers';
import { statementExpression } from './statements';
import { functionPlace, literalPlace, variablePlace } from './statics';
import { addressOf, integer, NULL, type Place, refuse, refuseUnlessCpp20, type Scalar, truth } from './values';

/** The result of what has none. */
export const NOTHING = NULL;

/** A new element costs memory as well as time. */
const STEPS_PER_ELEMENT = 4;

const pointee = (type: Type): Type => (type.kind === 'pointer' ? type.to : type);

export function requireLiteral(run: Evaluation, type: Type, { at }: Expression | Variable): void {
  const destructor = destructorOf(type);
  if (!destructor) return;
  const reason = `${typeName(type)} has a destructor that is not trivial`;
  if (destructor.isConstexpr || isInLibrary(destructor.at)) refuseUnlessCpp20(run.context, at, reason);
  refuse(at, reason);
}

/** Of an object, or of a reference, which holds an address. */
export function* initialize(run: Evaluation, place: Place, value: Expression): Task<void> {
  if (value.kind === 'uninitialized') return;
  if (isAggregate(place.type) && value.category !== 'prvalue' && value.kind !== 'string') {
    copyFrom(run, place, yield* evaluate(run, value), value);
    return;
  }
  const result = leaf(run, value, place) ?? (yield* evaluate(run, value, place));
  if (!isAggregate(place.type)) store(place, result);
}

export function* objectOf(run: Evaluation, glvalue: Expression): Task<Place> {
  return objectAt(leaf(run, glvalue) ?? (yield* evaluate(run, glvalue)), glvalue.type, glvalue.at);
}

function copyFrom(run: Evaluation, to: Place, address: Scalar, { type, at }: Expression): void {
  // Copying an empty object reads nothing.
  if (type.kind === 'class' && layoutOf(type.entity, run.context.target).isEmpty) return;
  const from = objectAt(address, type, at);
  run.requireReadable(from, at);
  run.count(at, copy(to, from));
}

/** A reference stands for what it is bound to. */
const named = (run: Evaluation, place: Place, { at }: Expression): Scalar =>
  place.type.kind === 'reference' ? run.read(place, at) : addressOf(place);

const fieldIn = (run: Evaluation, object: Place, field: Field, node: Expression): Scalar =>
  named(run, partOf(object, field), node);

/** Most nodes need no evaluation of others, and so no generator. */
export function leaf(run: Evaluation, node: Expression, into?: Place): Scalar | undefined {
  switch (node.kind) {
    case 'integer':
      return integer(node.value);
    case 'float':
      return float(node.value, node.type);
    case 'zero':
      if (into && isAggregate(node.type)) reset(into, ZEROS);
      return zeroOf(node.type);
    case 'uninitialized':
      return NOTHING;
    case 'string':
      if (into?.type.kind !== 'array') return addressOf(literalPlace(node));
      reset(into, node.units);
      return NOTHING;
    case 'type-info':
      return addressOf(literalPlace(node));
    case 'variable':
      return named(run, run.frame.locals.get(node.variable) ?? variablePlace(node.variable), node);
    case 'function':
      return addressOf(functionPlace(node.function));
    case 'this':
      return addressOf(run.frame.self ?? refuse(node.at, "'this' is not constant"));
    case 'aggregate-self':
      return addressOf(run.frame.aggregate ?? refuse(node.at, "'this' is not constant"));
    case 'array-index':
      return integer(BigInt(run.frame.arrayIndex ?? 0));
    case 'member-address':
      return { kind: 'member', member: node.member, route: [] };
    case 'load': {
      const address = node.operand.kind === 'variable' && !isAggregate(node.type) ? leaf(run, node.operand) : undefined;
      return address && run.read(objectAt(address, node.type, node.at), node.at);
    }
    default:
      return undefined;
  }
}

function* conversion(run: Evaluation, node: ExpressionOf<'convert'>, into?: Place): Task<Scalar> {
  const { operand, type, at } = node;
  const value = leaf(run, operand, into) ?? (yield* evaluate(run, operand, into));
  switch (node.conversion) {
    case 'numeric':
    case 'boolean':
      return convert(value, type, at);
    case 'decay':
      return operand.type.kind === 'array' ? addressOf(partOf(objectAt(value, operand.type, at), 0)) : value;
    case 'reinterpret':
      return node.category === 'prvalue' && !isAggregate(type)
        ? reinterpret(value, type, run.context.target, at)
        : value;
    case 'discard':
      return NOTHING;
  }
}

function* assign(run: Evaluation, { target, value, at }: ExpressionOf<'assign'>): Task<Scalar> {
  const source = yield* evaluate(run, value);
  const address = yield* evaluate(run, target);
  const place = run.writable(address, target.type, at);
  if (isAggregate(place.type)) copyFrom(run, place, source, value);
  else store(place, source);
  return address;
}

function* update(run: Evaluation, node: ExpressionOf<'update'>): Task<Scalar> {
  const { operator, target, computation, at } = node;
  const operand = leaf(run, node.value) ?? (yield* evaluate(run, node.value));
  const address = leaf(run, target) ?? (yield* evaluate(run, target));
  const old = run.read(objectAt(address, target.type, at), at);
  const place = run.writable(address, target.type, at);
  if (computation.kind === 'pointer') {
    store(place, advance(old, BigInt(numberIn(operand, at)) * (operator === '-' ? -1n : 1n), computation.to, at));
  } else {
    const result = arithmetic(
      operator,
      convert(old, computation, at),
      operand,
      computation,
      at,
      run.context.target.dialect.year,
    );
    store(place, convert(result, place.type, at));
  }
  return node.yieldsOldValue ? old : address;
}

function* aggregate(run: Evaluation, node: ExpressionOf<'aggregate'>, into: Place): Task<Scalar> {
  const { frame } = run;
  const outer = frame.aggregate;
  for (const { target, value, bindsSelf } of node.parts) {
    frame.aggregate = bindsSelf ? into : outer;
    const part = 'entity' in target ? toBase(into, [target]) : partOf(into, target);
    activate(part);
    yield* initialize(run, part, value);
  }
  frame.aggregate = outer;
  return NOTHING;
}

function* array(run: Evaluation, { elements, filler, type }: ExpressionOf<'array'>, into: Place): Task<Scalar> {
  if (filler?.kind === 'zero') reset(into, ZEROS);
  for (const [index, element] of elements.entries()) yield* initialize(run, partOf(into, index), element);
  if (!filler || filler.kind === 'zero' || filler.kind === 'uninitialized' || type.kind !== 'array') return NOTHING;
  const { frame } = run;
  const outer = frame.arrayIndex;
  for (let index = elements.length; index < (type.length ?? 0); index++) {
    run.count(filler.at, STEPS_PER_ELEMENT);
    frame.arrayIndex = index;
    yield* initialize(run, partOf(into, index), filler);
  }
  frame.arrayIndex = outer;
  return NOTHING;
}

function* binary(run: Evaluation, node: ExpressionOf<'arithmetic' | 'compare' | 'difference'>): Task<Scalar> {
  const { target } = run.context;
  const left = leaf(run, node.left) ?? (yield* evaluate(run, node.left));
  const right = leaf(run, node.right) ?? (yield* evaluate(run, node.right));
  if (node.kind === 'arithmetic')
    return arithmetic(node.operator, left, right, node.type, node.at, target.dialect.year);
  if (node.kind === 'compare') return truth(compare(node.operator, left, right, target, node.at));
  return difference(left, right, pointee(node.left.type), target, node.at);
}

function* other(run: Evaluation, node: Expression, into?: Place): Task<Scalar> {
  const { type, at } = node;
  switch (node.kind) {
    case 'field': {
      const constant = run.frame.self ? undefined : run.context.constantCapturedIn(node.field);
      return constant
        ? named(run, variablePlace(constant), node)
        : fieldIn(run, yield* objectOf(run, node.object), node.field, node);
    }
    case 'load': {
      const address = yield* evaluate(run, node.operand);
      if (!isAggregate(type)) return run.read(objectAt(address, type, at), at);
      if (into) copyFrom(run, into, address, node);
      return NOTHING;
    }
    case 'dereference':
      return dereference(yield* evaluate(run, node.operand), type);
    case 'address':
      return yield* evaluate(run, node.operand);
    case 'to-base':
    case 'to-derived': {
      const value = yield* evaluate(run, node.operand);
      if (value.kind === 'null') return value;
      const object = objectAt(value, pointee(node.operand.type), at);
      return addressOf(node.kind === 'to-base' ? toBase(object, node.path) : toDerived(object, node.path, at));
    }
    case 'member-pointer-cast':
      return castMemberPointer(yield* evaluate(run, node.operand), node.path, node.towards);
    case 'member-at': {
      const object = yield* objectOf(run, node.object);
      const pointer = yield* evaluate(run, node.pointer);
      if (pointer.kind !== 'member' || pointer.member.kind !== 'field') refuse(at, 'it uses a null pointer to member');
      if (!pointer.member.parent.name) refuse(at, 'it points into an unnamed class');
      return fieldIn(run, followRoute(object, pointer, at), pointer.member, node);
    }
    case 'unary': {
      const value = yield* evaluate(run, node.operand);
      if (node.operator === '!') return truth(!isTrue(value));
      return node.operator === '-' ? negate(value, type, at) : integer(wrap(~BigInt(numberIn(value, at)), type));
    }
    case 'offset': {
      const first = yield* evaluate(run, node.indexFirst ? node.index : node.pointer);
      const second = yield* evaluate(run, node.indexFirst ? node.pointer : node.index);
      const index = BigInt(numberIn(node.indexFirst ? first : second, at));
      return advance(node.indexFirst ? second : first, node.operator === '-' ? -index : index, pointee(type), at);
    }
    case 'logical': {
      const left = isTrue(yield* evaluate(run, node.left));
      return truth(left === (node.operator === '||') ? left : isTrue(yield* evaluate(run, node.right)));
    }
    case 'conditional':
      return yield* evaluate(run, isTrue(yield* evaluate(run, node.condition)) ? node.whenTrue : node.whenFalse, into);
    case 'comma':
      yield* evaluate(run, node.left);
      return yield* evaluate(run, node.right, into);
    case 'materialize': {
      const { extendedBy } = node;
      requireLiteral(run, type, node);
      const place = run.create(type, { kind: 'temporary', extendedBy }, extendedBy ? run.locals : run.temporaries);
      yield* initialize(run, place, node.operand);
      return addressOf(place);
    }
    case 'let': {
      const place = run.declare(node.variable);
      if (node.variable.initializer) yield* initialize(run, place, node.variable.initializer);
      return yield* evaluate(run, node.body, into);
    }
    case 'throw':
      return refuse(at, 'it throws an exception');
    case 'new':
    case 'delete':
      return refuseUnlessCpp20(run.context, at, `it uses '${node.kind}'`);
    default:
      return leaf(run, node, into) ?? refuse(at, 'this cannot be done at compile time');
  }
}

export function evaluate(run: Evaluation, node: Expression, into?: Place): Task<Scalar> {
  run.count(node.at);
  return run.bounded(taskFor(run, node, into));
}

const temporaryFor = (run: Evaluation, { type }: Expression): Place =>
  run.create(type, { kind: 'temporary' }, run.temporaries);

function taskFor(run: Evaluation, node: Expression, into?: Place): Task<Scalar> {
  switch (node.kind) {
    case 'arithmetic':
    case 'compare':
    case 'difference':
      return binary(run, node);
    case 'convert':
      return conversion(run, node, into);
    case 'assign':
      return assign(run, node);
    case 'update':
      return update(run, node);
    case 'call':
      return call(run, node, into);
    case 'construct':
      return construct(run, node, into ?? temporaryFor(run, node));
    case 'aggregate':
      return aggregate(run, node, into ?? temporaryFor(run, node));
    case 'array':
      return array(run, node, into ?? temporaryFor(run, node));
    case 'statements':
      return statementExpression(run, node, into);
    default:
      return other(run, node, into);
  }
}
