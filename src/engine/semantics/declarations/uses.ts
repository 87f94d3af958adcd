// What follows from using a function or a variable [basic.def.odr]: it must exist, and so it gets defined.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { callExpression } from '../expressions/calls';
import { operandsOf } from '../expressions/subexpressions';
import type { ExceptionSpecification } from '../model/entities';
import type { Expression } from '../model/expressions';
import { signatureOf } from '../model/type-names';
import { innermostElement, type Type } from '../model/types';
import { checkAccess } from '../names/access';
import type { Scope } from '../names/scope';
import {
  asClass,
  asFunction,
  asVariable,
  classOf,
  DESTRUCTOR,
  type FunctionSymbol,
  type VariableSymbol,
} from '../symbols';
import { applyOutOfLineMembers } from '../templates/out-of-line';
import { requireComplete } from '../types/completeness';
import { failQuietly, failWithNotes, instantiating, originOf, type Unit } from '../unit';
import { defineFunction } from './bodies';
import { captureIfStandIn } from '../expressions/captures';

export function exceptionsOf(fn: FunctionSymbol): ExceptionSpecification {
  const resolve = fn.pendingExceptions;
  if (resolve) {
    fn.pendingExceptions = undefined;
    fn.exceptions = instantiating(fn.scope.unit, fn.scope.unit.origin, resolve);
  }
  return fn.exceptions;
}

/** Analyses the body first if the result is to be deduced from it. */
export function resultOf(fn: FunctionSymbol, at: Span): Type {
  if (!fn.placeholderResult || fn.type.result !== fn.placeholderResult || fn.isDeleted) return fn.type.result;
  defineFunction(fn, at);
  if (fn.type.result !== fn.placeholderResult) return fn.type.result;
  return fn.state === 'defined'
    ? failQuietly(at)
    : fail(at, `'${fn.name}' is used before its 'auto' result has been deduced`);
}

export function want(unit: Unit, symbol: FunctionSymbol | VariableSymbol, at: Span): void {
  if (symbol.kind === 'function') {
    if (symbol.state !== 'declared') return;
    symbol.state = 'wanted';
  }
  unit.wanted.push({ symbol, origin: originOf(unit, at), depth: unit.instantiationDepth });
}

function recordUse(scope: Scope, symbol: FunctionSymbol | VariableSymbol, at: Span, needsStorage = false): void {
  (scope.body?.function.uses ?? scope.unit.roots).push({ symbol, at: originOf(scope.unit, at), needsStorage });
}

/** For an expression whose address is taken or that a reference binds. */
export function useAddress(scope: Scope, expression: Expression): void {
  captureIfStandIn(expression);
  const variable = expression.kind === 'variable' ? asVariable(expression.variable) : undefined;
  if (variable?.lacksStorage && !scope.isUnevaluated) recordUse(scope, variable, expression.at, true);
}

function failDeleted(fn: FunctionSymbol, at: Span): never {
  const copies = fn.special === 'copy' || fn.special === 'copy-assign';
  const what = copies
    ? `'${fn.parent?.name}' cannot be copied: '${signatureOf(fn)}' is deleted`
    : `'${signatureOf(fn)}' is deleted, so it cannot be used`;
  const hint = copies && isInLibrary(fn.at) ? '. Use a reference, or std::move' : '';
  failWithNotes(at, what + hint, [{ at: fn.at, message: fn.whyDeleted ?? 'deleted here' }]);
}

/** A pure function that is called through the table needs no definition. */
export function useFunction(scope: Scope, fn: FunctionSymbol, at: Span, isVirtualCall = false): void {
  fn.settle?.();
  if (fn.isDeleted) failDeleted(fn, at);
  resultOf(fn, at);
  if (scope.isUnevaluated || fn.isTrivial || (isVirtualCall && fn.isPure)) return;
  if (!isVirtualCall) recordUse(scope, fn, at);
  want(scope.unit, fn, at);
}

/** Finds the initialiser of a library variable or of a static member of a template. */
export function initializeVariable(variable: VariableSymbol): void {
  if ((!variable.isDefined || variable.lacksStorage) && variable.parent?.kind === 'class')
    applyOutOfLineMembers(asClass(variable.parent), variable.name);
  const { initialize } = variable;
  variable.initialize = undefined;
  initialize?.();
}

export function useVariable(scope: Scope, variable: VariableSymbol, at: Span): void {
  if (variable.isConstant || (variable.type.kind === 'array' && variable.type.length === undefined)) {
    instantiating(scope.unit, at, () => initializeVariable(variable));
  }
  if (scope.isUnevaluated || variable.parent?.kind === 'function') return;
  recordUse(scope, variable, at);
  if (variable.isUsed) return;
  variable.isUsed = true;
  const { unit } = scope;
  want(unit, variable, at);
  if (isInLibrary(variable.at) || scope.isPattern || unit.dialect.profile.language.initializesInlineVariablesFirst)
    return;
  // A template's variable takes its turn where it is first used, if its definition has been seen.
  if (variable.initialize || (variable.parent?.kind === 'class' && asClass(variable.parent).isLazy))
    instantiating(unit, at, () => initializeVariable(variable));
  if (variable.isDefined && !variable.lacksStorage) unit.globals.add(variable);
}

export function useDestructor(scope: Scope, type: Type, at: Span, { isBase = false, isVirtual = false } = {}): void {
  const cls = classOf(innermostElement(type));
  if (!cls) return;
  requireComplete(scope, cls.type, at, 'destroy an object of');
  const [entry] = cls.scope.names.get(DESTRUCTOR) ?? [];
  if (entry?.named.kind !== 'function') return;
  checkAccess(scope, entry, cls, entry.named.name, at, isBase ? undefined : cls);
  useFunction(scope, entry.named, at, isVirtual);
}

/** A call of one of the runtime's functions that take nothing. */
export function callHook(scope: Scope, name: string, at: Span): Expression {
  const fn = scope.unit.findHook(name) ?? fail(at, `the library has no '${name}' hook`);
  useFunction(scope, fn, at);
  return callExpression(scope, { kind: 'direct', function: fn }, fn.type, [], { at });
}

/** For an expression that was analysed as unevaluated, and now runs. */
export function useNamedIn(scope: Scope, expression: Expression, at: Span): void {
  const callee = expression.kind === 'call' && 'function' in expression.callee ? expression.callee.function : undefined;
  const named =
    'function' in expression ? expression.function : expression.kind === 'member-address' ? expression.member : callee;
  if (named?.kind === 'function') useFunction(scope, asFunction(named), at, named.isVirtual);
  if (expression.kind === 'variable') useVariable(scope, asVariable(expression.variable), at);
  for (const operand of operandsOf(expression)) useNamedIn(scope, operand, at);
}
