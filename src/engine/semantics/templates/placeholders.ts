// `auto` and `decltype(auto)` [dcl.spec.auto].
import { bareType, plainName } from '../../syntax/build';
import { fail, type Span } from '../../syntax/diagnostic';
import type { Declarator, TemplateParameterSyntax, TypeSyntax } from '../../syntax/tree';
import { typeWithCategory } from '../expressions/decltype';
import { describe, type Operand, toExpression } from '../expressions/operands';
import { typeName } from '../model/type-names';
import { type Type, unqualified } from '../model/types';
import type { Scope } from '../names/scope';
import { initializerListOf } from '../types/standard-types';
import { deduceFromOperand } from './call-deduction';
import { startDeduction } from './deduction';
import { AUTO, AUTO_ID, DECLTYPE_AUTO, replacePlaceholder } from './patterns';

export function deducePlaceholder(scope: Scope, declared: Type, operand: Operand, at: Span): Type {
  if (unqualified(declared).key === DECLTYPE_AUTO.key) return typeWithCategory(toExpression(scope, operand));
  const deduction = startDeduction({ scope, parameters: [] }, at);
  const isList = operand.kind === 'braced';
  const works = isList
    ? operand.elements.every((element) => deduceFromOperand(deduction, AUTO, element))
    : deduceFromOperand(deduction, declared, operand);
  const deduced = deduction.values.get(AUTO_ID);
  if (!works || deduced?.kind !== 'type') fail(at, `cannot deduce '${typeName(declared)}' from ${describe(operand)}`);
  return replacePlaceholder(declared, isList ? initializerListOf(scope, deduced.type, at) : deduced.type);
}

function withInventedName(type: TypeSyntax, text: string): TypeSyntax | undefined {
  const { at } = type;
  if (type.kind === 'auto') return bareType(plainName(text, at));
  if (type.kind === 'qualified') {
    const inner = withInventedName(type.type, text);
    return inner && { ...type, type: inner };
  }
  if (type.kind === 'array') {
    const element = withInventedName(type.element, text);
    return element && { ...type, element };
  }
  if (type.kind === 'function') {
    const result = withInventedName(type.result, text);
    return result && { ...type, result };
  }
  if (!('to' in type)) return undefined;
  const to = withInventedName(type.to, text);
  return to && { ...type, to };
}

/** Each `auto` parameter becomes a template parameter [dcl.fct]. */
export function inventParameters(declarator: Declarator): {
  declarator: Declarator;
  invented: TemplateParameterSyntax[];
} {
  const { type: written } = declarator;
  const invented: TemplateParameterSyntax[] = [];
  if (written.kind !== 'function') return { declarator, invented };
  const parameters = written.parameters.map((parameter) => {
    const name = `auto:${invented.length + 1}`;
    const type = withInventedName(parameter.type, name);
    if (type) invented.push({ kind: 'type', at: parameter.at, name, isPack: parameter.isPack });
    return type ? { ...parameter, type } : parameter;
  });
  return {
    declarator: invented.length > 0 ? { ...declarator, type: { ...written, parameters } } : declarator,
    invented,
  };
}

export const hasAutoParameter = (declarator: Declarator): boolean => inventParameters(declarator).invented.length > 0;
