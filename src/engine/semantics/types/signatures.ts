// Function types, parameters and exception specifications [dcl.fct] [except.spec].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import type { ExceptionsSyntax, FunctionTypeSyntax, ParameterSyntax } from '../../syntax/tree';
import { createVariable } from '../declarations/create';
import { constantCondition } from '../expressions/constant';
import type { ExceptionSpecification } from '../model/entities';
import { typeName } from '../model/type-names';
import {
  CONST,
  decayed,
  type FunctionType,
  functionType,
  type Type,
  unqualified,
  VOLATILE,
  withoutReference,
} from '../model/types';
import { addName, childScope, type Scope } from '../names/scope';
import type { VariableSymbol } from '../symbols';
import { dependentValue } from '../templates/arguments';
import { dependsOnPattern, mentionsTemplateParameter, noteDependence } from '../templates/mentions';
import { expand } from '../templates/packs';
import { expansionOf } from '../templates/patterns';
import { hasFeature } from '../unit';
import { requireComplete } from './completeness';
import { resolveType, whereOnlyTypesStand } from './resolve';

/** A function type that takes two of another doubles in size. */
const MAX_KEY_LENGTH = 50_000;

export interface Parameter {
  variable: VariableSymbol;
  syntax: ParameterSyntax;
  /** As it counts in the function's type. */
  type: Type;
}

/** An array or a function as a parameter is a pointer. */
export const adjustedParameter = (type: Type): Type =>
  type.kind === 'array' || type.kind === 'function' ? decayed(type) : type;

function parameterType(scope: Scope, syntax: ParameterSyntax): Type {
  const written =
    syntax.type.kind === 'array' && !scope.isPattern ? { ...syntax.type, length: undefined } : syntax.type;
  const type = adjustedParameter(resolveType(whereOnlyTypesStand(scope), written));
  return type.kind === 'void' ? fail(syntax.at, "a parameter cannot have the type 'void'") : type;
}

/** `(V)` is an empty list when `V` is a typedef of `void` that depends on nothing [dcl.fct]. */
export function isVoidList(scope: Scope, [only, second]: ParameterSyntax[]): boolean {
  if (only?.type.kind !== 'named' || only.name || second || isInLibrary(only.at)) return false;
  return !mentionsTemplateParameter(scope, only.type) && resolveType(scope, only.type).kind === 'void';
}

/** Declares the parameters in `scope`, one for each element of a pack. */
export function declareParameters(scope: Scope, signature: FunctionTypeSyntax): Parameter[] {
  const parameters: Parameter[] = [];
  if (isVoidList(scope, signature.parameters)) return parameters;
  for (const syntax of signature.parameters) {
    const { name, at } = syntax;
    const elements = syntax.isPack ? expand(scope, syntax.type, at) : [{ scope, isExpansion: false }];
    const made = elements.map(({ scope: inner, isExpansion }) => {
      const type = parameterType(inner, syntax);
      const variable = createVariable(scope, name ?? '', type, 'parameter', at);
      if (!isInLibrary(at)) noteDependence(inner, variable, syntax.type);
      parameters.push({ variable, syntax, type: isExpansion ? expansionOf(unqualified(type)) : unqualified(type) });
      return { named: variable, isExpansion };
    });
    if (!name) continue;
    if (scope.names.has(name)) fail(at, `two parameters are named '${name}'`);
    addName(scope, name, syntax.isPack ? { kind: 'pack', elements: made } : made[0].named, at);
  }
  return parameters;
}

export const objectCvOf = ({ isConst, isVolatile }: FunctionTypeSyntax): number =>
  (isConst ? CONST : 0) | (isVolatile ? VOLATILE : 0);

export interface Signature {
  /** Without `noexcept`. */
  type: FunctionType;
  parameters: Parameter[];
  /** Where the parameters are in scope. */
  prototype: Scope;
}

/** `self` is the type of `*this`, and `resultScope` is for a result written before the function's name. */
export function resolveSignature(
  scope: Scope,
  syntax: FunctionTypeSyntax,
  self?: Type,
  resultScope: Scope = scope,
): Signature {
  const prototype = childScope(scope, 'prototype');
  if (self) prototype.self = self;
  const leading = syntax.hasTrailingResult ? undefined : resolveType(resultScope, syntax.result);
  const parameters = declareParameters(prototype, syntax);
  const result = leading ?? resolveType(prototype, syntax.result);
  if (result.kind === 'array' || result.kind === 'function')
    fail(syntax.at, `a function cannot return '${typeName(result)}'`);
  const type = functionType({
    result,
    parameters: parameters.map((parameter) => parameter.type),
    isVariadic: syntax.isVariadic,
    objectCv: objectCvOf(syntax),
    refQualifier: syntax.refQualifier,
  });
  if (type.key.length > MAX_KEY_LENGTH)
    exceedLimit(syntax.at, 'this function type has more parts than the limit allows');
  return { type, parameters, prototype };
}

export function resolveFunctionType(scope: Scope, syntax: FunctionTypeSyntax): FunctionType {
  if (
    syntax.parameters.some(({ defaultValue }) => defaultValue) &&
    !isInLibrary(syntax.at) &&
    scope.kind !== 'template' &&
    scope.kind !== 'prototype'
  )
    fail(syntax.at, 'only the declaration of a function can have default arguments');
  const { type, prototype } = resolveSignature(scope, syntax);
  const { exceptions } = syntax;
  if (!exceptions || !hasFeature(scope, 'noexcept-types', syntax.at)) return type;
  if (dependsOnPattern(prototype, exceptions)) {
    const condition = exceptions.kind === 'noexcept' ? exceptions.condition : undefined;
    return functionType({ ...type, noexceptPattern: condition && dependentValue(prototype, condition) });
  }
  return resolveExceptions(prototype, exceptions).kind === 'noexcept'
    ? functionType({ ...type, isNoexcept: true })
    : type;
}

export function resolveExceptions(prototype: Scope, syntax: ExceptionsSyntax): ExceptionSpecification {
  if (syntax.kind === 'noexcept') {
    const holds = !syntax.condition || constantCondition(prototype, syntax.condition, "the condition of 'noexcept'");
    return holds ? { kind: 'noexcept', written: 'noexcept' } : { kind: 'any' };
  }
  const types = syntax.types.flatMap(({ type, isExpansion }) =>
    isExpansion
      ? expand(prototype, type, type.at).map(({ scope }) => resolveType(scope, type))
      : [resolveType(prototype, type)],
  );
  if (types.length === 0 && prototype.unit.dialect.year >= 2017) return { kind: 'noexcept', written: 'throw()' };
  for (const type of types) {
    const named = withoutReference(type);
    if (named.kind === 'class' && !isInLibrary(syntax.at)) requireComplete(prototype, named, syntax.at, 'list');
  }
  return { kind: 'dynamic', types: types.map(decayed) };
}
