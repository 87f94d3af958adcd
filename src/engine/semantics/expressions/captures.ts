// What a lambda captures [expr.prim.lambda.capture]. A variable is captured when the body first uses it.
import { fail, type Span } from '../../syntax/diagnostic';
import { evaluateConstant } from '../constants';
import { createField } from '../declarations/create';
import { copyOfMember } from '../declarations/memberwise';
import { useDestructor } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { addCv, CONST, pointerTo, referenceTo, type Type, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import type { Capture, Closure, VariableSymbol } from '../symbols';
import { addressOf, dereference, fieldOf, make, toPrvalue, variableAt } from './build';
import { thisPointer } from './identifiers';
import { someWithin } from './subexpressions';

export function addCapture(closure: Closure, key: VariableSymbol | 'this', type: Type, value: Expression): Capture {
  const { entity, enclosing } = closure;
  const field = createField(entity, key === 'this' ? 'this' : key.name, type, 'private', value.at);
  if (key !== 'this' && key.isConstant) field.constant = key;
  entity.fields.push(field);
  useDestructor(enclosing, type, value.at);
  const capture = { field, value };
  closure.captures.set(key, capture);
  return capture;
}

export function captureVariable(closure: Closure, variable: VariableSymbol, byReference: boolean, at: Span): Capture {
  if (variable.dimensions && !byReference) fail(at, 'a variable-length array can be captured only by reference');
  for (const dimension of variable.dimensions ?? [])
    if (!closure.captures.has(dimension)) captureVariable(closure, dimension, false, at);
  const source = localVariable(closure.enclosing, variable, at, true);
  if (byReference || source.type.kind === 'function')
    return addCapture(closure, variable, referenceTo(source.type), source);
  const type = withoutReference(variable.type);
  return addCapture(closure, variable, type, copyOfMember(closure.enclosing, type, source));
}

export function captureSelf(closure: Closure, byCopy: boolean, at: Span): Capture {
  const pointer = thisPointer(closure.enclosing, at);
  const object = dereference(pointer);
  return byCopy
    ? addCapture(closure, 'this', object.type, copyOfMember(closure.enclosing, object.type, object))
    : addCapture(closure, 'this', pointer.type, pointer);
}

function capturedField(scope: Scope, closure: Closure, { field }: Capture, at: Span): Expression {
  const self = addCv(closure.entity.type, scope.body?.function.type.objectCv ?? 0);
  return fieldOf(dereference(make({ kind: 'this' }, pointerTo(self), at)), field, at);
}

const canStillCapture = (closure: Closure): boolean =>
  closure.defaultCapture !== undefined && !closure.entity.isComplete;

export function capturedSelf(scope: Scope, closure: Closure, at: Span): Expression {
  const capture =
    closure.captures.get('this') ??
    (canStillCapture(closure)
      ? captureSelf(closure, false, at)
      : fail(at, "this lambda uses a member, so it must capture 'this'"));
  const stored = capturedField(scope, closure, capture, at);
  return stored.type.kind === 'pointer' ? toPrvalue(scope, stored) : addressOf(stored);
}

const lateCaptures = new WeakMap<Expression, () => Expression>();

/** A constant that stood in for a variable becomes a capture after all, once its address is needed. */
export function captureIfStandIn(expression: Expression): void {
  const capture = lateCaptures.get(expression);
  if (capture) Object.assign(expression, { operand: undefined }, capture());
}

/** A constant needs no capture: a copy of its value serves. */
function constantCopy(scope: Scope, variable: VariableSymbol, at: Span): Expression | undefined {
  if (!variable.isConstant || !variable.initializer || variable.type.kind === 'reference') return undefined;
  const result =
    variable.type.kind === 'class' || variable.type.kind === 'array'
      ? undefined
      : evaluateConstant(toPrvalue(scope, variableAt(variable, at)), scope.unit.constants);
  if (!result?.ok) return undefined;
  const { value } = result;
  if (value.kind !== 'integer' && value.kind !== 'float') return undefined;
  const operand = make({ ...value }, variable.type, at);
  return make({ kind: 'materialize', operand }, variable.type, at, 'lvalue');
}

const isLocal = (expression: Expression): boolean =>
  expression.kind === 'variable'
    ? expression.variable.storage !== 'static'
    : expression.kind === 'materialize' && !!expression.extendedBy;

/** For a constant of any other type that cannot be captured: its initialiser again. */
function constantAgain({ isConstant, initializer, type }: VariableSymbol, at: Span): Expression | undefined {
  if (!isConstant || !initializer || someWithin(initializer, isLocal)) return undefined;
  return type.kind === 'reference'
    ? initializer
    : make({ kind: 'materialize', operand: initializer }, type, at, 'lvalue');
}

/** An automatic variable, which may belong to a function around this one. */
export function localVariable(scope: Scope, variable: VariableSymbol, at: Span, needsObject = false): Expression {
  const { body } = scope;
  if (variable.parent === body?.function && !variable.isInitCapture) return variableAt(variable, at);
  const closure = body?.closure;
  const known = closure?.captures.get(variable);
  if (closure && known) return capturedField(scope, closure, known, at);
  if (scope.isUnevaluated) {
    const isCopiedConst = closure?.defaultCapture === '=' && body?.function.type.objectCv === CONST;
    return { ...variableAt(variable, at), type: addCv(withoutReference(variable.type), isCopiedConst ? CONST : 0) };
  }
  const copy = needsObject ? undefined : constantCopy(scope, variable, at);
  const capture =
    closure && canStillCapture(closure)
      ? (): Expression =>
          capturedField(
            scope,
            closure,
            closure.captures.get(variable) ?? captureVariable(closure, variable, closure.defaultCapture === '&', at),
            at,
          )
      : undefined;
  const refuse = (): never =>
    fail(
      at,
      closure
        ? `'${variable.name}' is not captured: add it to the lambda's '[]'`
        : `'${variable.name}' belongs to the enclosing function and cannot be used here`,
    );
  if (copy && body) lateCaptures.set(copy, capture ?? refuse);
  const found = copy ?? capture?.();
  if (found) return found;
  if (!body) return variableAt(variable, at);
  return (needsObject ? undefined : constantAgain(variable, at)) ?? refuse();
}
