// Try blocks and their handlers [except.handle].
import { fail } from '../../syntax/diagnostic';
import type { HandlerSyntax, ParameterSyntax, StatementSyntax } from '../../syntax/tree';
import { createHidden, createVariable } from '../declarations/create';
import { setInitializer } from '../declarations/initial-values';
import { checkNameIsFree } from '../declarations/variables';
import { variableAt } from '../expressions/build';
import type { Handler, Statement } from '../model/statements';
import { referenceTo, type Type, unqualified, withoutReference } from '../model/types';
import { addName, childScope, type Scope } from '../names/scope';
import type { VariableSymbol } from '../symbols';
import { hasPlaceholder } from '../templates/patterns';
import { requireComplete } from '../types/completeness';
import { resolveType } from '../types/resolve';
import { adjustedParameter } from '../types/signatures';
import { recovering } from '../unit';
import { contextOf, within } from './context';
import { analyzeBlock } from './statements';
import { warnOfHandler } from './warnings';

function caughtType(scope: Scope, { type: syntax, at }: ParameterSyntax): Type {
  const type = adjustedParameter(resolveType(scope, syntax));
  if (hasPlaceholder(type)) fail(at, "a handler must name its type: use 'catch (...)' to catch everything");
  if (type.kind === 'reference' && type.isRvalue) fail(at, 'a handler cannot take an rvalue reference');
  const object = withoutReference(type);
  if (object.kind === 'pointer' && object.to.kind === 'class')
    requireComplete(scope, object.to, at, 'catch a pointer to');
  if (object.kind !== 'function') requireComplete(scope, object, at, 'catch');
  return type;
}

function declareCaught(scope: Scope, parameter: ParameterSyntax): Pick<Handler, 'type' | 'caught' | 'copy'> {
  const { name = '', at } = parameter;
  const type = caughtType(scope, parameter);
  const variable = Object.assign(createVariable(scope, name, type, 'automatic', at), { isCaught: true });
  if (name) {
    checkNameIsFree(scope, name, at);
    addName(scope, name, variable, at);
  }
  if (type.kind !== 'class') return { type, caught: variable };
  const caught = createHidden(scope, referenceTo(unqualified(type)), at);
  setInitializer(scope, variable, { style: 'copy', operands: [variableAt(caught, at)] });
  return { type, caught, copy: variable };
}

/** `parameters` are those of a function-try-block's function, whose names a handler may not reuse. */
export function analyzeHandlers(outer: Scope, list: HandlerSyntax[], parameters: VariableSymbol[] = []): Handler[] {
  const handlers: Handler[] = [];
  for (const { at, parameter, body } of list) {
    const scope = childScope(outer, 'block');
    const context = contextOf(scope, at);
    for (const each of parameters)
      if (each.name && outer.names.get(each.name)?.[0].named === each) addName(scope, each.name, each, each.at);
    const head = parameter && recovering(scope.unit, () => declareCaught(scope, parameter));
    if (parameter?.name && !scope.names.has(parameter.name)) addName(scope, parameter.name, { kind: 'broken' }, at);
    if (head?.type) warnOfHandler(scope, head.type, handlers, at);
    const guard = { problem: 'enters a handler', at, outer: context.guard };
    handlers.push({ at, ...head, body: within(context, { guard }, () => analyzeBlock(scope, body, true)) });
  }
  return handlers;
}

export function analyzeTry(scope: Scope, { body, handlers, at }: StatementSyntax & { kind: 'try' }): Statement {
  const context = contextOf(scope, at);
  const guard = { problem: 'enters a try block', at, outer: context.guard };
  const block = within(context, { guard, firstIdInTry: scope.unit.nextId }, () => analyzeBlock(scope, body));
  return { kind: 'try', at, body: block, handlers: analyzeHandlers(scope, handlers) };
}
