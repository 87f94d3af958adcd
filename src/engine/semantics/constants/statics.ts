// Objects that outlive an evaluation: statics, the locals of the function being compiled, functions and literals.
import type { Span } from '../../syntax/diagnostic';
import type { FunctionEntity, Variable } from '../model/entities';
import type { Expression, ExpressionOf } from '../model/expressions';
import { CONST, type Type, withoutReference } from '../model/types';
import { Evaluation, MAX_STEPS } from './evaluation';
import { initialize } from './expressions';
import { isAggregate, reset, ZEROS } from './places';
import { type ConstantContext, NotConstant, type Place, refuse, type Storage } from './values';

/** A variable that is not const gains little from being constant, so a long loop over its elements is not worth it. */
const STEPS_FOR_MUTABLE_VARIABLE = 20_000;

const places = new WeakMap<object, Place>();
const verdicts = new WeakMap<Variable, { initializer: Expression; failure?: NotConstant }>();

function placeFor(key: object, type: Type, origin: Storage['origin'], fill?: number[]): Place {
  let place = places.get(key);
  if (!place) places.set(key, (place = { type, storage: { origin, state: fill ? 'constant' : 'unknown' }, fill }));
  // An array gets its length only from its definition.
  place.type = type;
  return place;
}

export const variablePlace = (variable: Variable): Place =>
  placeFor(variable, variable.type, { kind: 'variable', variable });

export const functionPlace = (fn: FunctionEntity): Place => placeFor(fn, fn.type, { kind: 'function', function: fn });

export function literalPlace(literal: ExpressionOf<'string' | 'type-info'>): Place {
  const known = places.get(literal);
  if (known) return known;
  if (literal.kind === 'type-info')
    return placeFor(literal, literal.type, { kind: 'literal', key: `typeid ${literal.of.key}` });
  return placeFor(literal, literal.type, { kind: 'literal', key: `"${literal.units.join()}"` }, literal.units);
}

/** A constant may hold only addresses that are fixed for the whole run [expr.const]. */
export function requirePermanent(place: Place, at: Span, seen = new Set<Place>()): void {
  if (seen.has(place)) return;
  seen.add(place);
  for (const part of place.parts?.values() ?? []) requirePermanent(part, at, seen);
  if (place.value?.kind !== 'address') return;
  const { origin } = place.value.place.storage;
  if (origin.kind === 'null') refuse(at, 'it dereferences a null pointer');
  if (origin.kind === 'variable' && origin.variable.storage !== 'static')
    refuse(at, `the address of the local '${origin.variable.name}' is not constant`);
  if (origin.kind !== 'temporary') return;
  if (origin.extendedBy?.storage !== 'static') refuse(at, 'the address of a temporary is not constant');
  requirePermanent(place.value.place, at, seen);
}

/** Gives the failure as a value. A tree too deep for the JavaScript stack is past a limit like any other. */
export function attempt<Result>(at: Span, action: () => Result): Result | NotConstant {
  try {
    return action();
  } catch (error) {
    if (error instanceof NotConstant) return error;
    if (error instanceof RangeError) return new NotConstant(at, 'it is nested too deeply', 'limit');
    throw error;
  }
}

/** Evaluates the initialiser into the variable, once. Returns why that is not constant, if it is not. */
export function settle(variable: Variable, context: ConstantContext): NotConstant | undefined {
  const { initializer, type, name } = variable;
  if (!initializer) return new NotConstant(variable.at, `the value of '${name}' is not known here`);
  const known = verdicts.get(variable);
  if (known?.initializer === initializer) return known.failure;
  verdicts.set(variable, {
    initializer,
    failure: new NotConstant(initializer.at, `'${name}' is used in its own initialiser`),
  });

  const isConst = (withoutReference(type).cv & CONST) !== 0;
  const evaluation = new Evaluation(
    context,
    isConst || type.kind === 'reference' ? MAX_STEPS : STEPS_FOR_MUTABLE_VARIABLE,
  );
  const place = variablePlace(variable);
  place.storage.owner = evaluation;
  reset(place, isAggregate(type) && variable.storage === 'static' ? ZEROS : undefined);
  const failure = attempt(initializer.at, () => {
    evaluation.run(initialize(evaluation, place, initializer));
    requirePermanent(place, initializer.at);
    return undefined;
  });
  place.storage.owner = undefined;
  // What is left are the temporaries whose lives the variable extends.
  for (const storage of evaluation.locals)
    Object.assign(storage, { owner: undefined, state: isConst ? 'constant' : 'unknown' });
  verdicts.set(variable, { initializer, failure });
  return failure;
}

export function readStatic(variable: Variable, context: ConstantContext, at: Span): void {
  if (variable.storage === 'static' && (variable.type.cv & CONST || variable.type.kind === 'reference'))
    context.initialize(variable);
  if (!variable.isConstant) refuse(at, `the value of '${variable.name}' is not constant`);
  const failure = settle(variable, context);
  if (failure)
    throw new NotConstant(at, `the value of '${variable.name}' is not constant: ${failure.reason}`, failure.refusal);
}
