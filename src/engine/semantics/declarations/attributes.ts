// The GNU attributes that change what a program does.
import { fail, unsupported } from '../../syntax/diagnostic';
import type { Attribute, Declarator } from '../../syntax/tree';
import { analyzeExpression } from '../expressions/analyze';
import { addressOf, boolean, comma, functionAsValue, toPrvalue, variableAt } from '../expressions/build';
import { callRuntime } from '../expressions/builtins';
import { callOperand } from '../expressions/callees';
import { constantInteger } from '../expressions/constant';
import type { Type } from '../model/types';
import { type Scope, unevaluated } from '../names/scope';
import type { FunctionSymbol, VariableSymbol } from '../symbols';
import { resolveType } from '../types/resolve';
import { recovering, type Unit } from '../unit';
import { alignmentOf } from './classes';
import { createHidden } from './create';
import { useDestructor, useFunction } from './uses';

/** Also the highest that can be written. */
export const DEFAULT_PRIORITY = 65535;

export const attributeOf = ({ decorations }: Declarator, wanted: string): Attribute | undefined =>
  decorations?.attributes.find(({ name }) => name === wanted);

export const isStartupAttribute = ({ name }: Attribute): boolean => name === 'constructor' || name === 'destructor';

function priorityOf(scope: Scope, { value }: Attribute): number {
  if (!value) return DEFAULT_PRIORITY;
  const priority = Number(constantInteger(scope, value, 'a priority'));
  return priority >= 0 && priority <= DEFAULT_PRIORITY
    ? priority
    : fail(value.at, `a priority must be from 0 to ${DEFAULT_PRIORITY}`);
}

export function typedefType(scope: Scope, { type: syntax, decorations }: Declarator): Type {
  const type = resolveType(scope, syntax);
  const alignment = decorations && alignmentOf(scope, decorations.alignments);
  return alignment ? { ...type, alignment } : type;
}

export function applyVariableAttributes(
  scope: Scope,
  variable: VariableSymbol,
  declarator: Declarator,
  isExtern: boolean,
): void {
  if (isExtern && attributeOf(declarator, 'asm')) unsupported(declarator.at, "an 'asm' label on an 'extern' variable");
  const priority = attributeOf(declarator, 'init_priority');
  if (priority) variable.priority = priorityOf(scope, priority);
}

export function cleanupOf(scope: Scope, variable: VariableSymbol, declarator: Declarator): VariableSymbol | undefined {
  const written = attributeOf(declarator, 'cleanup')?.value;
  if (!written) return undefined;
  const { at } = variable;
  const action = analyzeExpression(scope, written);
  const address = addressOf(variableAt(variable, at));
  // A function that does not fit is an error here, and not inside the library.
  callOperand(unevaluated(scope), action, [address], written.at);
  const guard = callRuntime(scope, '__clean_up_with', [action, address], at);
  useDestructor(scope, guard.type, at);
  return createHidden(scope, guard.type, at, guard);
}

/**
 * A hidden global whose initialiser calls a `constructor`, ahead of the objects of its priority. One for a `destructor`
 * registers it ahead of every object, so that it runs after them all.
 */
function startupCall(unit: Unit, fn: FunctionSymbol, attribute: Attribute): VariableSymbol {
  const { at, type } = fn;
  const { global } = unit;
  if (fn.form !== 'free' || type.parameters.length > 0 || type.result.kind === 'class')
    unsupported(at, `the attribute '${attribute.name}' on a function of this type`);
  useFunction(global, fn, at);
  const pointer = toPrvalue(global, functionAsValue(fn, at));
  const isConstructor = attribute.name === 'constructor';
  const left = isConstructor
    ? callOperand(global, pointer, [], at)
    : callRuntime(global, '__call_at_exit', [pointer], at);
  const call = comma(left, boolean(global, true, at), at);
  const variable = createHidden(global, call.type, at, call, 'static');
  // Its frame is shown as "initialiser of the program".
  variable.name = 'the program';
  variable.priority = priorityOf(fn.scope, attribute) - (isConstructor ? 0.5 : DEFAULT_PRIORITY + 1);
  return variable;
}

export function addStartupCalls(unit: Unit): void {
  const defined = [...unit.startupFunctions].filter(({ definition }) => definition);
  for (const fn of defined.toSorted((a, b) => a.at.line - b.at.line)) {
    const attributes = fn.attributes.filter(isStartupAttribute);
    // A later declaration may repeat the attribute.
    for (const attribute of new Map(attributes.toReversed().map((each) => [each.name, each])).values())
      recovering(unit, () => unit.globals.add(startupCall(unit, fn, attribute)));
  }
}
