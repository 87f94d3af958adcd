// Function definitions [dcl.fct.def].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { deallocatorOf } from '../expressions/new-delete';
import type { FunctionBody, Statement } from '../model/statements';
import { addCv, functionType, type Type, VOID } from '../model/types';
import { childScope, type Scope } from '../names/scope';
import { checkJumps, createContext, within } from '../statements/context';
import { analyzeHandlers } from '../statements/handlers';
import { completeComputedGotos } from '../statements/label-values';
import { analyzeBlock } from '../statements/statements';
import {
  asClass,
  type ClassSymbol,
  type Closure,
  type FunctionDefinition,
  type FunctionSymbol,
  keyOfFunction,
  ownerAsClass,
  type VariableSymbol,
} from '../symbols';
import { bindAll } from '../templates/binding';
import { applyOutOfLineMembers } from '../templates/out-of-line';
import { requireConcrete } from '../types/completeness';
import { declareParameters } from '../types/signatures';
import { instantiating, recovering } from '../unit';
import { checkConstexprBody } from './constexpr-rules';
import { basesInOrder, writtenInitializers } from './constructors';
import { createVariable } from './create';
import { exceptionsOf, useDestructor, useFunction } from './uses';

/** The type of `*this` in a member function. In a lambda it is the enclosing object, or the lambda's own copy of that. */
export function selfIn(cls: ClassSymbol, objectCv: number, closure: Closure | undefined): Type | undefined {
  if (!closure) return addCv(cls.type, objectCv);
  const copy = closure.captures.get('this')?.field.type;
  return copy?.kind === 'class' ? addCv(copy, objectCv) : closure.enclosing.self;
}

function bodyScope(fn: FunctionSymbol, outer: Scope): Scope {
  const scope = childScope(outer, 'block', fn);
  const cls = ownerAsClass(fn.parent);
  const closure = fn.name === 'operator()' ? cls?.closure : undefined;
  scope.body = createContext(fn, closure);
  scope.self = cls && fn.form !== 'free' ? selfIn(cls, fn.type.objectCv, closure) : undefined;
  return Object.assign(scope, { isUnevaluated: false, selfIsAggregate: false });
}

/** The start of a body that the compiler writes. */
export function blankBody(
  fn: FunctionSymbol,
  isUnevaluated: boolean,
): { scope: Scope; parameters: VariableSymbol[]; body: FunctionBody } {
  const scope = Object.assign(bodyScope(fn, fn.scope), { isUnevaluated });
  const parameters = fn.type.parameters.map((type) =>
    createVariable(scope, fn.special ? 'other' : '', type, 'parameter', fn.at),
  );
  return {
    scope,
    parameters,
    body: { parameters, initializers: [], block: { kind: 'block', at: fn.at, statements: [] }, handlers: [] },
  };
}

export function synthesizedBody(
  fn: FunctionSymbol,
  write: (scope: Scope, parameters: VariableSymbol[], body: FunctionBody) => Statement[],
): void {
  const { scope, parameters, body } = blankBody(fn, false);
  body.block.statements = write(scope, parameters, body);
  fn.body = body;
  useTables(scope, fn);
}

export function useDestructorsOfParts(scope: Scope, cls: ClassSymbol, at: Span): void {
  for (const { entity } of basesInOrder(cls)) useDestructor(scope, asClass(entity).type, at, { isBase: true });
  if (cls.tag !== 'union') for (const field of cls.fields) if (field.name) useDestructor(scope, field.type, at);
}

/** A constructor or destructor installs the class's table, which needs every virtual function. */
function useTables(scope: Scope, fn: FunctionSymbol): void {
  if ((fn.form !== 'constructor' && fn.form !== 'destructor') || fn.parent?.kind !== 'class') return;
  const cls = asClass(fn.parent);
  for (const virtual of cls.virtuals) {
    virtual.settle?.();
    if (!virtual.isPure && !virtual.isDeleted) useFunction(scope, virtual, fn.at);
  }
  const deallocator = fn.form === 'destructor' && fn.isVirtual ? deallocatorOf(cls, fn.at) : undefined;
  if (deallocator) {
    useFunction(scope, deallocator, fn.at);
    fn.deallocator = deallocator;
  }
}

function definitionOf(fn: FunctionSymbol): FunctionDefinition | undefined {
  const { template, parent } = fn;
  if (!fn.definition && !template?.definition && parent?.kind === 'class' && !fn.isSpecialization) {
    applyOutOfLineMembers(asClass(parent), keyOfFunction(fn));
  }
  const written = fn.isSpecialization ? undefined : template?.definition;
  const { type: signature, body } = written?.declarator ?? {};
  if (!written || signature?.kind !== 'function' || typeof body !== 'function') return fn.definition;
  fn.at = written.declarator?.at ?? fn.at;
  return { scope: bindAll(written, fn.templateArguments ?? []), signature, body };
}

function analyzeBody(fn: FunctionSymbol, definition: FunctionDefinition): void {
  const { at } = fn;
  const scope = bodyScope(fn, definition.scope);
  const { unit } = scope;
  const syntax = definition.body();
  const parameters = declareParameters(scope, definition.signature).map(({ variable }) => variable);
  for (const { type, at: place } of parameters) {
    if (type.kind !== 'reference') requireConcrete(scope, type, place, 'take a parameter of');
    if (unit.dialect.profile.language.parametersDestroyedBy === 'callee') useDestructor(scope, type, place);
  }
  if (fn.type.result.kind === 'class') requireConcrete(scope, fn.type.result, at, 'return');
  const cls = ownerAsClass(fn.parent);
  const initializers =
    cls && fn.form === 'constructor'
      ? recovering(unit, () => writtenInitializers(scope, cls, syntax.initializers, at))
      : [];
  if (fn.form !== 'constructor' && syntax.initializers.length > 0)
    fail(syntax.initializers[0].at, 'only a constructor has a list of member initialisers');
  if (cls && fn.form === 'destructor') recovering(unit, () => useDestructorsOfParts(scope, cls, at));
  const context = scope.body ?? createContext(fn);
  const firstIdInTry = syntax.handlers.length > 0 ? unit.nextId : undefined;
  const errorsBefore = unit.errorCount;
  const block = within(context, { firstIdInTry }, () => analyzeBlock(scope, syntax.block, true));
  context.forbidsReturn = fn.form === 'constructor';
  const handlers = analyzeHandlers(scope, syntax.handlers, parameters);
  checkJumps(scope, context);
  completeComputedGotos(context);
  if (fn.type.result === fn.placeholderResult && unit.errorCount === errorsBefore) {
    if (fn.type.result.kind !== 'pattern') fail(at, `'${fn.name}' has no 'return' to deduce its result from`);
    fn.type = functionType({ ...fn.type, result: VOID });
  }
  fn.body = { parameters, initializers: initializers ?? [], block, handlers };
  if (fn.isConstexpr && !fn.template && !cls?.isLazy && !cls?.isClosure && !isInLibrary(at))
    checkConstexprBody(fn, fn.body);
  useTables(scope, fn);
}

/** Analyses the body, if there is one by now and that has not been done. */
export function defineFunction(fn: FunctionSymbol, at: Span): void {
  if (fn.state === 'defining' || fn.state === 'defined') return;
  const { unit } = fn.scope;
  const definition = fn.synthesize ? undefined : definitionOf(fn);
  const write = fn.synthesize ?? (definition && (() => analyzeBody(fn, definition)));
  if (!write) return;
  fn.state = 'defining';
  const run = (): void =>
    recovering(unit, () => {
      exceptionsOf(fn);
      write();
    });
  if (at === fn.at) run();
  else instantiating(unit, at, run);
  fn.state = 'defined';
}
