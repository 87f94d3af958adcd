// Gives a variable its initialiser, and settles whether that makes it a constant [dcl.init].
import { CompileFailure, fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import { evaluateInitializer, isConstantInitializer } from '../constants';
import { aggregateFrom } from '../conversions/aggregates';
import { constructorsOf, initialize } from '../conversions/initialization';
import { extendTemporaries } from '../conversions/lifetime';
import type { Initializer, Operand } from '../expressions/operands';
import { destructorOf } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { CONST, innermostElement, integerRepresentation, type Type, VOLATILE } from '../model/types';
import type { Scope } from '../names/scope';
import { classOf, type Entry, type FieldSymbol, type VariableSymbol } from '../symbols';
import { completeClass, requireConcrete } from '../types/completeness';
import { slip } from '../unit';
import { useDestructor } from './uses';

export function mayBeConstant({ type }: VariableSymbol, isConstexpr: boolean): boolean {
  return (
    isConstexpr ||
    type.kind === 'reference' ||
    ((type.cv & (CONST | VOLATILE)) === CONST && integerRepresentation(type) !== undefined)
  );
}

/** Whether default-initialisation leaves nothing without a value [dcl.init]. */
export function initializesItself(type: Type, at: Span): boolean {
  const cls = classOf(innermostElement(type));
  if (!cls || !completeClass(cls, at)) return cls !== undefined;
  const isProvided = ({ named }: Entry): boolean =>
    named.kind !== 'function' || (named.special === 'default' && !named.isImplicit) || named.parent !== cls;
  const hasValue = (field: FieldSymbol): boolean =>
    !!field.initializer || (!field.name && field.bitWidth !== undefined) || initializesItself(field.type, at);
  const fieldsHaveValues =
    cls.tag === 'union' ? cls.fields.length === 0 || cls.fields.some(hasValue) : cls.fields.every(hasValue);
  return (
    constructorsOf(cls, at).some(isProvided) ||
    (fieldsHaveValues && cls.bases.every(({ entity }) => initializesItself(entity.type, at)))
  );
}

export function checkUninitialized({ type, name, at }: Pick<VariableSymbol, 'type' | 'name' | 'at'>): void {
  if (type.kind === 'reference')
    fail(at, `the reference '${name}' must be initialised: it has to refer to something from the start`);
  if (type.cv & CONST && !isInLibrary(at) && !initializesItself(type, at))
    fail(at, `'${name}' is const, so it must be given a value here`);
}

function settleConstancy(scope: Scope, variable: VariableSymbol, isConstexpr: boolean): void {
  const { constants } = scope.unit;
  const { initializer, type, storage } = variable;
  if (isConstexpr && destructorOf(type) && scope.unit.dialect.year < 2020)
    fail(variable.at, `'${variable.name}' cannot be constexpr: a '${typeName(type)}' has a destructor`);
  if (isConstexpr) {
    const result = evaluateInitializer(variable, constants);
    if (!result.ok)
      throw new CompileFailure(variable.at, `'${variable.name}' is constexpr, but ${result.reason}`, result.refusal);
  } else if (variable.isConstant) variable.isConstant = isConstantInitializer(variable, constants);
  if (storage !== 'static') return;
  const isBlank = initializer?.kind === 'zero' || initializer?.kind === 'uninitialized';
  variable.hasConstantInitializer = variable.isConstant || isBlank || isConstantInitializer(variable, constants);
}

const isAllZero = (operand: Operand): boolean =>
  operand.kind === 'braced' ? operand.elements.every(isAllZero) : operand.kind === 'integer' && operand.value === 0n;

function variableArrayValue(
  scope: Scope,
  { type, dimensions = [], at }: VariableSymbol,
  { operands: [list] }: Initializer,
): Expression {
  if (list?.kind !== 'braced') unsupported(at, 'initialising a variable-length array without braces');
  if (list.elements.length > 0) slip(scope, at, 'an array whose size is not a constant cannot have initial values');
  if (dimensions.length === 1) return aggregateFrom(scope, type, list, true);
  if (!isAllZero(list)) unsupported(at, 'initial values for a variable-length array of several dimensions');
  return aggregateFrom(scope, type, { ...list, elements: [] }, true);
}

export function setInitializer(
  scope: Scope,
  variable: VariableSymbol,
  initializer: Initializer | undefined,
  isConstexpr = false,
): void {
  const { at, type } = variable;
  const isUnsized = type.kind === 'array' && type.length === undefined;
  variable.isConstant = false;
  if (!initializer) checkUninitialized(variable);
  if (type.kind !== 'reference')
    requireConcrete(scope, isUnsized && (initializer || variable.dynamicLength) ? type.element : type, at);
  const value =
    variable.dimensions && initializer
      ? variableArrayValue(scope, variable, initializer)
      : initialize(scope, type, initializer, at);
  if (isUnsized && !variable.dynamicLength) variable.type = value.type;
  variable.initializer = value.kind === 'uninitialized' && !isConstexpr && !destructorOf(type) ? undefined : value;
  extendTemporaries(value, variable);
  useDestructor(scope, type, at);
  variable.isConstant = mayBeConstant(variable, isConstexpr);
  if (variable.initializer) settleConstancy(scope, variable, isConstexpr);
  else variable.hasConstantInitializer = variable.storage === 'static';
}
