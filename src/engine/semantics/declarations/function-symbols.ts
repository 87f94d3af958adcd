// From one declarator of a function to its symbol, not yet entered in any scope [dcl.fct].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Declarator, ExpressionSyntax, SimpleDeclaration } from '../../syntax/tree';
import { constantCondition } from '../expressions/constant';
import type { Owner } from '../model/entities';
import { typeName } from '../model/type-names';
import { CONST, functionType } from '../model/types';
import { addName, childScope, type Scope } from '../names/scope';
import { keyOf } from '../names/shelves';
import {
  CONSTRUCTORS,
  CONVERSIONS,
  type Deferred,
  DESTRUCTOR,
  type FunctionSymbol,
  isAllocationName,
  ownerAsClass,
} from '../symbols';
import { dependsOnPattern, mentionsOf } from '../templates/mentions';
import { hasPlaceholder } from '../templates/patterns';
import { resolveType } from '../types/resolve';
import { objectCvOf, type Parameter, resolveExceptions, resolveSignature, type Signature } from '../types/signatures';
import { selfIn } from './bodies';
import { createFunction } from './create';
import { implicitExceptions } from './special-members';

/** `resultScope` is for a member defined outside its class, whose result comes before the class is named. */
export function signatureOfDeclarator(
  scope: Scope,
  { name, type: syntax, at }: Declarator,
  parent?: Owner,
  resultScope: Scope = scope,
): Signature {
  if (syntax.kind !== 'function') {
    const type = resolveType(scope, syntax);
    return type.kind === 'function'
      ? { type, parameters: [], prototype: childScope(scope, 'prototype') }
      : fail(at, `'${typeName(type)}' is not a function type`);
  }
  const cls = ownerAsClass(parent);
  const self = cls && selfIn(cls, objectCvOf(syntax), cls.closure);
  const converted = name?.last.type;
  if (!cls && name && !isInLibrary(at)) {
    scope = resultScope = Object.assign(childScope(scope, 'prototype'), { signatureOf: name.last.text });
  }
  return resolveSignature(
    scope,
    converted ? { ...syntax, result: converted, hasTrailingResult: false } : syntax,
    self,
    converted ? scope : resultScope,
  );
}

function formOf(key: string, isMember: boolean, declaration: SimpleDeclaration): FunctionSymbol['form'] {
  if (key === CONSTRUCTORS) return 'constructor';
  if (key === DESTRUCTOR) return 'destructor';
  return isMember && !declaration.specifiers.includes('static') && !isAllocationName(key) ? 'method' : 'free';
}

function isExplicit(scope: Scope, { specifiers, explicitCondition }: SimpleDeclaration): boolean {
  if (!explicitCondition) return specifiers.includes('explicit');
  return (
    !dependsOnPattern(scope, explicitCondition) &&
    constantCondition(scope, explicitCondition, "the condition of 'explicit'")
  );
}

/** Earlier parameters are in scope in a default argument, though only `sizeof` and its like may use them. */
function defaultOf(scope: Scope, parameters: Parameter[], index: number): Deferred<ExpressionSyntax> | undefined {
  const syntax = parameters[index].syntax.defaultValue;
  if (!syntax) return undefined;
  const named = parameters.slice(0, index).filter(({ variable }) => mentionsOf(syntax).names.has(variable.name));
  const inner = named.length > 0 ? childScope(scope, 'prototype') : scope;
  for (const { variable } of named) addName(inner, variable.name, variable, variable.at);
  return { syntax, scope: inner };
}

export function buildFunction(
  scope: Scope,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  parent: Owner | undefined,
  resultScope?: Scope,
): FunctionSymbol {
  const { specifiers, isExternC } = declaration;
  const attributes = declarator.decorations?.attributes ?? [];
  const { at, type: syntax, body } = declarator;
  const cls = ownerAsClass(parent);
  const { type, parameters, prototype } = signatureOfDeclarator(scope, declarator, parent, resultScope);
  const key = keyOf(declarator);
  const isConversion = key === CONVERSIONS;
  const name = isConversion ? `operator ${typeName(type.result)}` : (declarator.name?.last.text ?? '');
  const fn = createFunction(
    scope,
    name,
    type.isNoexcept ? functionType({ ...type, isNoexcept: false }) : type,
    formOf(key, !!cls, declaration),
    at,
  );
  const isConstexpr = specifiers.includes('constexpr') || specifiers.includes('consteval');
  Object.assign(fn, {
    parent,
    attributes,
    isConversion,
    isExternC: isExternC && !cls,
    isConstexpr: isConstexpr || (!!cls?.isClosure && (scope.unit.dialect.year >= 2017 || isInLibrary(at))),
    isInline: isConstexpr || specifiers.includes('inline') || (specifiers.includes('static') && !cls),
    isExplicit: isExplicit(scope, declaration),
    isVirtual: specifiers.includes('virtual'),
    isPure: declarator.isPure,
    isFinal: declarator.isFinal,
    isDeleted: body === 'delete',
  });
  // In C++11 a constexpr member function is also const.
  if (isConstexpr && fn.form === 'method' && scope.unit.dialect.year === 2011 && !isInLibrary(at))
    fn.type = functionType({ ...type, objectCv: type.objectCv | CONST });
  fn.defaults = parameters.map((_, index) => defaultOf(scope, parameters, index));
  if (hasPlaceholder(type.result)) fn.placeholderResult = type.result;
  const exceptions = syntax.kind === 'function' ? syntax.exceptions : undefined;
  fn.hasWrittenExceptions = exceptions !== undefined;
  if (exceptions) fn.pendingExceptions = () => resolveExceptions(prototype, exceptions);
  else if (type.isNoexcept) fn.exceptions = { kind: 'noexcept', written: 'noexcept' };
  else if (fn.form === 'destructor' || key.startsWith('operator delete'))
    fn.pendingExceptions = () => implicitExceptions(fn);
  return fn;
}
