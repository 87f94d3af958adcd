// Calls of constexpr functions and constructors.
import type { Span } from '../../syntax/diagnostic';
import type { FunctionEntity } from '../model/entities';
import type { Callee, Expression, ExpressionOf } from '../model/expressions';
import type { FunctionBody, MemberInitializer } from '../model/statements';
import { signatureOf } from '../model/type-names';
import type { Evaluation, Frame, Task } from './evaluation';
import { evaluate, initialize, NOTHING, objectOf, requireLiteral } from './expressions';
import { foldLibraryCall, isFoldable } from './library-calls';
import { activate, isAggregate, isBase, partOf, reset, ZEROS } from './places';
import { followRoute, toBase } from './pointers';
import { execute, initializeFully } from './statements';
import { type Place, refuse, type Scalar, truth } from './values';

const STEPS_PER_CALL = 8;

interface Resolved {
  fn: FunctionEntity;
  self?: Place;
}

/** A function from integers to a number has no other input, so its results are kept, as GCC keeps them. */
const results = new WeakMap<FunctionEntity, Map<string, Scalar>>();

function dispatch(fn: FunctionEntity, object: Place): Resolved {
  let resolved = { fn, self: object };
  for (let part = object; fn.isVirtual && isBase(part) && part.parent?.type.kind === 'class'; part = part.parent) {
    const overrider = part.parent.type.entity.virtuals.find((each) => each.overrides.includes(fn));
    if (overrider) resolved = { fn: overrider, self: part.parent };
  }
  return resolved;
}

function* resolve(run: Evaluation, callee: Callee, at: Span): Task<Resolved> {
  switch (callee.kind) {
    case 'direct':
      return { fn: callee.function, self: callee.object && (yield* objectOf(run, callee.object)) };
    case 'virtual':
      return dispatch(callee.function, yield* objectOf(run, callee.object));
    case 'pointer': {
      const pointer = yield* evaluate(run, callee.pointer);
      const origin = pointer.kind === 'address' ? pointer.place.storage.origin : undefined;
      return origin?.kind === 'function' ? { fn: origin.function } : refuse(at, 'it calls a null pointer');
    }
    case 'member-pointer': {
      const object = yield* objectOf(run, callee.object);
      const pointer = yield* evaluate(run, callee.pointer);
      if (pointer.kind !== 'member' || pointer.member.kind !== 'function')
        refuse(at, 'it calls a null pointer to member');
      return dispatch(pointer.member, followRoute(object, pointer, at));
    }
  }
}

function bodyOf(run: Evaluation, fn: FunctionEntity, at: Span): FunctionBody {
  if (!fn.isConstexpr) refuse(at, `'${signatureOf(fn)}' is not constexpr`);
  run.context.define(fn);
  return fn.body ?? refuse(at, `'${signatureOf(fn)}' is used before its definition`);
}

function initializedBy(initializer: MemberInitializer, self: Place): Place {
  if (initializer.kind === 'delegate') return self;
  return initializer.kind === 'base' ? toBase(self, [initializer.base]) : initializer.path.reduce(partOf, self);
}

function* runBody(run: Evaluation, body: FunctionBody, frame: Frame, fn: FunctionEntity): Task<void> {
  const caller = run.frame;
  run.frame = frame;
  for (const initializer of body.initializers) {
    if (!frame.self) break;
    const part = initializedBy(initializer, frame.self);
    activate(part);
    yield* initializeFully(run, part, initializer.value);
  }
  const completion = yield* execute(run, body.block);
  if (completion !== 'return' && fn.type.result.kind !== 'void' && fn.form !== 'constructor') {
    refuse(body.block.at, `'${signatureOf(fn)}' ends without returning a value`);
  }
  run.frame = caller;
}

function* invoke(
  run: Evaluation,
  { fn, self }: Resolved,
  values: Expression[],
  result: Place | undefined,
  at: Span,
): Task<Scalar> {
  const body = bodyOf(run, fn, at);
  if (self?.storage.origin.kind === 'null') refuse(at, 'it calls a member function through a null pointer');
  const frame: Frame = { locals: new Map(), self, result };
  let key = self ? undefined : '';
  for (const [index, value] of values.entries()) {
    const variable = body.parameters.at(index);
    if (!variable) {
      yield* evaluate(run, value);
      continue;
    }
    requireLiteral(run, variable.type, value);
    const place = run.create(variable.type, { kind: 'variable', variable }, run.temporaries);
    frame.locals.set(variable, place);
    yield* initialize(run, place, value);
    key = key !== undefined && place.value?.kind === 'integer' ? `${key}${place.value.value},` : undefined;
  }
  const known = key === undefined ? undefined : results.get(fn)?.get(key);
  if (known) return known;

  run.count(at, STEPS_PER_CALL);
  run.descend(at);
  yield* run.handOver(runBody(run, body, frame, fn));
  run.depth--;
  const value = result?.value ?? NOTHING;
  if (key !== undefined && 'value' in value)
    results.set(fn, (results.get(fn) ?? new Map<string, Scalar>()).set(key, value));
  return value;
}

export function* call(run: Evaluation, node: ExpressionOf<'call'>, into?: Place): Task<Scalar> {
  const resolved = yield* resolve(run, node.callee, node.at);
  if (resolved.fn.name === '__builtin_is_constant_evaluated') return truth(true);
  if (isFoldable(resolved.fn, run.context.target)) {
    const values: Scalar[] = [];
    for (const value of node.values) values.push(yield* evaluate(run, value));
    return foldLibraryCall(run, resolved.fn, values, node.at);
  }
  const type = node.signature.result;
  const result = into && isAggregate(type) ? into : run.create(type, { kind: 'temporary' });
  return yield* invoke(run, resolved, node.values, result, node.at);
}

export function construct(run: Evaluation, node: ExpressionOf<'construct'>, into: Place): Task<Scalar> {
  if (node.zeroesFirst) reset(into, ZEROS);
  return invoke(run, { fn: node.function, self: into }, node.values, undefined, node.at);
}
