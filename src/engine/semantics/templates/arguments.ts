// Template arguments [temp.arg]: reading them, matching them to parameters, and binding them in a scope.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type {
  ExpressionSyntax,
  Name,
  NamePart,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
  TypeSyntax,
} from '../../syntax/tree';
import { constantKey, foldInteger } from '../constants';
import { copyInitialize } from '../conversions/initialization';
import { useNamedIn } from '../declarations/uses';
import { analyzeOperand } from '../expressions/analyze';
import { computedInteger, toPrvalue } from '../expressions/build';
import { requireConstant } from '../expressions/constant';
import { rejectLambdaIn } from '../expressions/decltype';
import type { Operand } from '../expressions/operands';
import type { TemplateArgument } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { integerRepresentation, sameUnqualified, type Type, unqualified } from '../model/types';

import { findName, meaningOf } from '../names/qualified';
import { addName, childScope, type Scope, unevaluated } from '../names/scope';
import { asTemplate, isTypeName, type Named, type TemplateDefinition, type TemplateSymbol } from '../symbols';

import { resolveType } from '../types/resolve';
import { adjustedParameter } from '../types/signatures';
import { dependsOnPattern, equivalenceKey, nearestBinding } from './mentions';
import { type Element, expand, packsIn } from './packs';
import {
  asExpansion,
  expandedArgument,
  hasPlaceholder,
  integerArgument,
  isDependent,
  packArgument,
  parameterType,
  templateArgument,
  typeArgument,
} from './patterns';
import { deducePlaceholder } from './placeholders';

/** One argument after pack expansion, not yet read: what it is depends on its parameter. */
export interface WrittenArgument extends Element {
  syntax: TemplateArgumentSyntax;
}

export const spanOfArgument = (syntax: TemplateArgumentSyntax): Span =>
  syntax.kind === 'type' ? syntax.type.at : syntax.expression.at;

export function writtenArguments(scope: Scope, list: TemplateArgumentSyntax[]): WrittenArgument[] {
  return list.flatMap((syntax) => {
    if (!syntax.isExpansion) return { scope, syntax, isExpansion: false };
    const pattern = syntax.kind === 'type' ? syntax.type : syntax.expression;
    return expand(scope, pattern, pattern.at).map((element) => ({ ...element, syntax }));
  });
}

function loneName(syntax: TemplateArgumentSyntax): Name | undefined {
  if (syntax.kind === 'type') return syntax.type.kind === 'named' ? syntax.type.name : undefined;
  return syntax.expression.kind === 'name' ? syntax.expression.name : undefined;
}

export const bareType = (name: Name): TypeSyntax => ({ kind: 'named', at: name.at, name, hasTypename: false });

function meaningOfName(scope: Scope, name: Name | undefined): Named | 'dependent' | undefined {
  if (!name || name.last.type) return undefined;
  const found = findName(scope, name);
  if (found === 'dependent') return found;
  return found.entries[0] && meaningOf(found.entries[0].named, name.last.text, name.at);
}

/** The argument as an expression. The parser may have read `N` or `f(x)` as a type. */
export function asExpressionSyntax(syntax: TemplateArgumentSyntax): ExpressionSyntax | undefined {
  if (syntax.kind === 'expression') return syntax.expression;
  const { type } = syntax;
  if (type.kind === 'named') return type.hasTypename ? undefined : { kind: 'name', at: type.at, name: type.name };
  if (type.kind !== 'function' || type.result.kind !== 'named') return undefined;
  const values = type.parameters.flatMap(
    (parameter) => asExpressionSyntax({ kind: 'type', type: parameter.type, isExpansion: false }) ?? [],
  );
  return { kind: 'call', at: type.at, callee: { kind: 'name', at: type.at, name: type.result.name }, values };
}

/** The type that the operand of `sizeof`, `typeid` and the like names, or undefined when it is an expression. */
export function typeWrittenAs(scope: Scope, syntax: TemplateArgumentSyntax): Type | undefined {
  const name = loneName(syntax);
  const named = meaningOfName(scope, name);
  if (name && named && named !== 'dependent')
    return isTypeName(named) ? resolveType(scope, syntax.kind === 'type' ? syntax.type : bareType(name)) : undefined;
  return syntax.kind === 'type' ? resolveType(scope, syntax.type) : undefined;
}

export function dependentValue(scope: Scope, syntax: ExpressionSyntax): TemplateArgument {
  const named =
    syntax.kind === 'name' && syntax.name.qualifiers.length === 0 ? meaningOfName(scope, syntax.name) : undefined;
  if (named !== 'dependent' && named?.kind === 'constant') return named.value;
  return { kind: 'pattern', key: `?(${equivalenceKey(scope, syntax)})`, isExpansion: false };
}

export function expressionOfArgument(scope: Scope, value: TemplateArgument, at: Span): Expression {
  if (value.kind === 'integer') return computedInteger(value.type, value.value, at);
  if (value.kind !== 'address') fail(at, 'this template argument is not a value');
  useNamedIn(scope, value.value, at);
  return value.value;
}

function checkAddressArgument(scope: Scope, type: Type, operand: Operand, value: Expression): void {
  if (type.kind === 'pointer' && 'type' in operand && operand.type.kind === 'integer')
    fail(operand.at, "a null template argument is written 'nullptr'");
  const object = value.kind === 'address' ? value.operand : value;
  const isPart = object.kind === 'field' || (object.kind === 'dereference' && object.operand.kind === 'offset');
  if (isPart && scope.unit.dialect.year < 2020)
    fail(operand.at, 'a template argument cannot refer to a part of an object');
}

/** [temp.arg.nontype] */
export function valueArgument(scope: Scope, declared: Type | undefined, operand: Operand, at: Span): TemplateArgument {
  const isKnown = declared && (hasPlaceholder(declared) || !isDependent(declared));
  const written = isKnown ? adjustedParameter(declared) : parameterType(-1, 'auto');
  const type = unqualified(hasPlaceholder(written) ? deducePlaceholder(scope, written, operand, at) : written);
  if (type.kind === 'class' || type.kind === 'float' || type.kind === 'void')
    fail(at, `a template parameter cannot have the type '${typeName(type)}'`);
  const representation = integerRepresentation(type);
  if (representation && 'type' in operand && operand.type.kind === 'float')
    fail(at, 'this template argument must be an integer');
  if (operand.kind === 'string') fail(at, 'a string literal cannot be a template argument');
  const expression = copyInitialize(scope, type, operand);
  const value = requireConstant(scope, expression, 'a template argument');
  if (value.kind !== 'integer' || !representation) {
    if (!isInLibrary(at)) checkAddressArgument(scope, type, operand, expression);
    return { kind: 'address', key: `&${type.key}${constantKey(value).replaceAll('?', '¿')}`, type, value: expression };
  }
  const mayNarrow =
    'type' in operand &&
    operand.type.kind === 'integer' &&
    !sameUnqualified(operand.type, type) &&
    scope.unit.dialect.year >= 2011 &&
    !isInLibrary(at);
  const given = mayNarrow ? foldInteger(toPrvalue(scope, operand), scope.unit.constants) : undefined;
  if (given !== undefined && given !== value.value)
    fail(at, `${given} does not fit the template parameter's type '${typeName(type)}'`);
  return integerArgument(type, value.value);
}

/** Whether the template can be given the arguments that a template template parameter promises [temp.arg.template]. */
function accepts({ primary: { parameters }, defaults }: TemplateSymbol, promised: TemplateParameterSyntax[]): boolean {
  const kindsAgree = promised.every(({ kind, isPack }, index) => {
    const own = parameters[index] ?? parameters.find((each) => each.isPack);
    return own ? own.kind === kind : isPack;
  });
  return (
    kindsAgree &&
    (promised.some(({ isPack }) => isPack) ||
      parameters.every(({ isPack }, index) => index < promised.length || isPack || defaults[index]))
  );
}

function readTemplate(
  scope: Scope,
  syntax: TemplateArgumentSyntax,
  promised: TemplateParameterSyntax[],
): TemplateArgument {
  const name = loneName(syntax);
  const named = name?.last.templateArguments ? undefined : meaningOfName(scope, name);
  if (named === 'dependent') return { kind: 'pattern', key: `?(${equivalenceKey(scope, syntax)})`, isExpansion: false };
  if (named?.kind === 'constant' && named.value.kind === 'pattern') return named.value;
  const template = named?.kind === 'class' ? named.template : named;
  if (template?.kind !== 'template' || !isTypeName(template))
    fail(spanOfArgument(syntax), 'this template argument must be a class template');
  const at = spanOfArgument(syntax);
  if (!isInLibrary(at) && !accepts(template, promised))
    fail(at, `'${template.name}' does not have the template parameters that are needed here`);
  return templateArgument(template);
}

function readValue(scope: Scope, syntax: TemplateArgumentSyntax, declared: Type | undefined): TemplateArgument {
  const at = spanOfArgument(syntax);
  const expression = asExpressionSyntax(syntax) ?? fail(at, 'this template argument must be a value, not a type');
  if (dependsOnPattern(scope, expression)) return dependentValue(scope, expression);
  rejectLambdaIn(scope, expression, at);
  // What the argument names counts as used only where the parameter is.
  const inner = unevaluated(scope);
  return valueArgument(inner, declared, analyzeOperand(inner, expression), at);
}

/** `bound` has the earlier parameters, on which a value parameter's type can depend. */
export function declaredTypeOfParameter(bound: Scope, parameter: TemplateParameterSyntax, index = 0): Type | undefined {
  if (parameter.kind !== 'value') return undefined;
  const expands = parameter.isPack && packsInType(bound, parameter);
  return resolveType(
    expands
      ? (expand(bound, parameter.type, parameter.at)[index]?.scope ?? fail(parameter.at, 'too many template arguments'))
      : bound,
    parameter.type,
  );
}

const packsInType = (bound: Scope, parameter: TemplateParameterSyntax & { kind: 'value' }): boolean =>
  packsIn(bound, parameter.type).length > 0;

export function readArgument(
  written: WrittenArgument,
  parameter: TemplateParameterSyntax | undefined,
  bound: Scope,
  index = 0,
): TemplateArgument {
  const { scope, syntax } = written;
  let value: TemplateArgument;
  if (!parameter) {
    const type = typeWrittenAs(scope, syntax);
    value = type ? typeArgument(type) : readValue(scope, syntax, undefined);
  } else if (parameter.kind === 'template') value = readTemplate(scope, syntax, parameter.parameters);
  else if (parameter.kind === 'value')
    value = readValue(scope, syntax, declaredTypeOfParameter(bound, parameter, index));
  else if (syntax.kind === 'type') value = typeArgument(resolveType(scope, syntax.type));
  else
    value = typeArgument(
      resolveType(
        scope,
        bareType(loneName(syntax) ?? fail(syntax.expression.at, 'this template argument must be a type, not a value')),
      ),
    );
  return written.isExpansion ? asExpansion(value) : value;
}

function namedFor(value: TemplateArgument): Named {
  if (value.kind === 'type') return { kind: 'alias', type: value.type };
  if (value.kind === 'template') return asTemplate(value.template);
  if (value.kind !== 'pack') return { kind: 'constant', value };
  const elements = value.elements.map((element) => {
    const inner = expandedArgument(element);
    return { named: namedFor(inner ?? element), isExpansion: inner !== undefined };
  });
  return { kind: 'pack', elements };
}

export function bindParameter(bound: Scope, parameter: TemplateParameterSyntax, value: TemplateArgument): void {
  const entry = parameter.name && addName(bound, parameter.name, namedFor(value), parameter.at);
  if (entry && parameter.kind === 'template') entry.ownParameters = parameter.parameters;
  if (isDependent(value)) bound.isPattern = true;
}

export function bindAll(
  { scope, parameters }: Pick<TemplateDefinition, 'scope' | 'parameters'>,
  values: TemplateArgument[],
): Scope {
  const bound = childScope(scope, 'template');
  values.forEach((value, index) => parameters[index] && bindParameter(bound, parameters[index], value));
  return bound;
}

/** The argument by which a parameter stands for itself. */
export function selfArgument({ kind, name, isPack }: TemplateParameterSyntax, id: number): TemplateArgument {
  const value: TemplateArgument =
    kind === 'type'
      ? typeArgument(parameterType(id, name ?? 'T'))
      : { kind: 'pattern', key: `?${id}`, parameter: id, isExpansion: false };
  return isPack ? packArgument([asExpansion(value)]) : value;
}

export const patternScope = (definition: Pick<TemplateDefinition, 'scope' | 'parameters'>): Scope =>
  bindAll(definition, definition.parameters.map(selfArgument));

export function defaultArgument(
  source: TemplateDefinition | undefined,
  earlier: TemplateArgument[],
): TemplateArgument | undefined {
  const parameter = source?.parameters[earlier.length];
  if (!source || !parameter?.defaultValue) return undefined;
  const bound = bindAll(source, earlier);
  return readArgument({ scope: bound, syntax: parameter.defaultValue, isExpansion: false }, parameter, bound);
}

/** The arguments after a template's name. A template template parameter adds its own defaults [temp.arg.template]. */
export function argumentsOfName(scope: Scope, { text, templateArguments = [] }: NamePart): WrittenArgument[] {
  const written = writtenArguments(scope, templateArguments);
  const home = nearestBinding(scope, text)?.scope;
  const parameters = home?.names.get(text)?.[0].ownParameters;
  if (!home || !parameters?.[written.length]?.defaultValue) return written;
  const bound = childScope(home, 'template');
  parameters.forEach((parameter, index) => {
    if (parameter.defaultValue) written[index] ??= { scope: bound, syntax: parameter.defaultValue, isExpansion: false };
    if (written[index]) bindParameter(bound, parameter, readArgument(written[index], parameter, bound));
  });
  return written;
}

/** One value for each parameter; or, when an open expansion meets a parameter that is not a pack, as many as were written. */
export function matchArguments(
  template: TemplateSymbol,
  written: WrittenArgument[],
  at: Span,
): { values: TemplateArgument[]; isAligned: boolean } {
  const bound = childScope(template.primary.scope, 'template');
  const values: TemplateArgument[] = [];
  let next = 0;
  for (const [index, parameter] of template.primary.parameters.entries()) {
    let value: TemplateArgument | undefined;
    if (parameter.isPack) {
      value = packArgument(written.slice(next).map((each, position) => readArgument(each, parameter, bound, position)));
      next = written.length;
    } else if (written[next]?.isExpansion) {
      return {
        values: [...values, ...written.slice(next).map((each) => readArgument(each, parameter, bound))],
        isAligned: false,
      };
    } else if (next < written.length) value = readArgument(written[next++], parameter, bound);
    else
      value =
        defaultArgument(template.defaults[index], values) ??
        fail(at, `too few template arguments for '${template.name}'`);
    values.push(value);
    bindParameter(bound, parameter, value);
  }
  if (next < written.length) fail(at, `too many template arguments for '${template.name}'`);
  return { values, isAligned: true };
}
