// Turns the syntax of a type into a type. A template is instantiated by resolving its syntax again with its parameters
// bound, so a failure here is also how substitution fails.
import { fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import type { ExpressionSyntax, Name, NamePart, TypeSyntax } from '../../syntax/tree';
import { declareElaborated, definedType } from '../declarations/tags';
import { constantInteger } from '../expressions/constant';
import { declaredTypeOf, rejectLambdaIn } from '../expressions/decltype';
import { runTimeLength } from '../expressions/variable-arrays';
import { typeName } from '../model/type-names';
import {
  addCv,
  arrayOf,
  CONST,
  memberPointerTo,
  pointerTo,
  referenceTo,
  type Type,
  unqualified,
  VOID,
  VOLATILE,
  withoutReference,
} from '../model/types';
import { checkAccess } from '../names/access';
import { failUndeclared } from '../names/hints';
import type { LookupMode } from '../names/lookup';
import { findName, homeOf, isInUnknownClass, meaningOf, resolveQualifiers } from '../names/qualified';
import { childScope, classOfScope, enclosing, type Scope, unevaluated } from '../names/scope';
import { isTypeName, type Named, typeOfNamed } from '../symbols';
import { dependentValue } from '../templates/arguments';
import { instanceType, parameterInstance } from '../templates/instances';
import { dependsOnPattern, opaqueType } from '../templates/mentions';
import { AUTO, DECLTYPE_AUTO, isDependent } from '../templates/patterns';
import { resolveFunctionType } from './signatures';

export function typeNamedBy(scope: Scope, named: Named, part: NamePart): Type {
  if (part.templateArguments) {
    const template = named.kind === 'class' ? named.template : named;
    if (template?.kind === 'template' && isTypeName(template)) return instanceType(scope, template, part);
    if (named.kind === 'constant' && named.value.kind === 'pattern') return parameterInstance(scope, named.value, part);
    fail(part.at, `'${part.text}' is not a class template`);
  }
  const type = typeOfNamed(named);
  if (type) return type;
  if (named.kind === 'template' && named.form === 'alias' && scope.unit.dialect.year >= 2020)
    unsupported(part.at, 'deducing the arguments of an alias template');
  if (isTypeName(named)) fail(part.at, `'${part.text}' is a template: give its arguments, as in '${part.text}<int>'`);
  fail(part.at, `'${part.text}' is not a type`);
}

/** Its key holds the class and not the class's spelling, since a redeclaration may spell that another way. */
function memberOfUnknownClass(scope: Scope, name: Name): Type {
  const { qualifiers, last } = name;
  const upTo = (count: number): Name => ({ ...name, qualifiers: qualifiers.slice(0, count), last: qualifiers[count] });
  const index = qualifiers.findIndex((_, each) => resolveQualifiers(scope, upTo(each + 1)) === 'dependent');
  return opaqueType(scope, [...qualifiers.slice(index + 1), last], resolveTypeName(scope, upTo(index), 'type'));
}

export function resolveTypeName(scope: Scope, name: Name, mode: LookupMode = 'any'): Type {
  if (name.last.type) return resolveType(scope, name.last.type);
  const found = findName(scope, name, mode);
  if (found === 'dependent') return isInLibrary(name.at) ? opaqueType(scope, name) : memberOfUnknownClass(scope, name);
  const { text, at } = name.last;
  const [entry] = found.entries;
  if (!entry) failUndeclared(scope, found.prefix, text, at);
  checkAccess(scope, entry, found.namingClass, text, at);
  return typeNamedBy(scope, meaningOf(entry.named, text, at), name.last);
}

function checkNeedsNoTypename(scope: Scope, name: Name): void {
  if ((scope.unit.dialect.year < 2020 || scope.kind === 'block') && isInUnknownClass(scope, name)) {
    fail(
      name.at,
      `'${name.last.text}' depends on a template parameter: write 'typename' before it to say that it is a type`,
    );
  }
  const { text } = name.last;
  if (
    text === name.qualifiers.at(-1)?.text &&
    !name.last.templateArguments &&
    classOfScope(homeOf(scope, name) ?? scope)?.name === text
  ) {
    fail(name.at, `'${text}::${text}' names the constructor, not the type`);
  }
}

/** In a named cast, after `new` or for a parameter, where C++20 needs no `typename` even inside a function [temp.res]. */
export const whereOnlyTypesStand = (scope: Scope): Scope =>
  scope.unit.dialect.year < 2020 ? scope : childScope(scope, 'template');

export function checkedArrayOf(element: Type, length: number | undefined, at: Span): Type {
  if (element.kind === 'void' || element.kind === 'reference' || element.kind === 'function') {
    fail(at, `there are no arrays of '${typeName(element)}'`);
  }
  if (element.kind === 'array' && element.length === undefined && !element.lengthPattern) {
    fail(at, 'every dimension of an array but the first needs a size');
  }
  return arrayOf(element, length);
}

/** Keeps every size exact as a JavaScript number. */
const MAX_COUNT_BITS = 48;

const elementCount = (type: Type): bigint =>
  type.kind === 'array' ? BigInt(type.length ?? 1) * elementCount(type.element) : 1n;

function resolveArray(scope: Scope, element: Type, length: ExpressionSyntax | undefined, at: Span): Type {
  if (!length) return checkedArrayOf(element, undefined, at);
  if (dependsOnPattern(scope, length)) return arrayOf(element, undefined, dependentValue(scope, length));
  if (scope.kind === 'block' && !isInLibrary(at) && runTimeLength(unevaluated(scope), length))
    unsupported(at, 'an array of run-time size anywhere but as a local variable');
  const value = constantInteger(scope, length, 'the size of an array');
  // A length of zero is an extension, but it still makes substitution fail.
  const isSubstituting = !scope.body && enclosing(scope, ({ kind }) => kind !== 'prototype').kind === 'template';
  if (value < 0n || (value === 0n && isSubstituting)) {
    fail(length.at, `an array cannot have the size ${value}`);
  }
  const countBits = Math.min(MAX_COUNT_BITS, 8 * scope.unit.target.sizeType.bytes - 1);
  if (value * elementCount(element) >= 2n ** BigInt(countBits)) fail(length.at, 'this array is too large');
  return checkedArrayOf(element, Number(value), at);
}

/** The type of a member function that is `const` or `&`, to which nothing can point or refer [dcl.fct]. */
function rejectQualifiedFunction(type: Type, at: Span): Type {
  if (type.kind === 'function' && (type.objectCv !== 0 || type.refQualifier))
    fail(at, `only a member function can have the type '${typeName(type)}'`);
  return type;
}

function pointee(scope: Scope, syntax: TypeSyntax): Type {
  const to = resolveType(scope, syntax);
  if (to.kind === 'reference') fail(syntax.at, `there are no pointers to references, such as '${typeName(to)}'`);
  return to;
}

export function resolveType(scope: Scope, syntax: TypeSyntax): Type {
  const { integers, floats } = scope.unit.target;
  switch (syntax.kind) {
    case 'builtin':
      if (syntax.name === 'float' || syntax.name === 'double' || syntax.name === 'long double')
        return floats[syntax.name];
      return syntax.name === 'void' ? VOID : integers[syntax.name];
    case 'none':
      return VOID;
    case 'auto':
      return syntax.isDecltypeAuto ? DECLTYPE_AUTO : AUTO;
    case 'named':
      if (!syntax.hasTypename) checkNeedsNoTypename(scope, syntax.name);
      return resolveTypeName(scope, syntax.name);
    case 'elaborated':
      return declareElaborated(scope, syntax);
    case 'defined':
      return definedType(scope, syntax.definition);
    case 'decltype': {
      rejectLambdaIn(scope, syntax.operand, syntax.at);
      if (dependsOnPattern(scope, syntax.operand)) return opaqueType(scope, syntax);
      const type = declaredTypeOf(scope, syntax.operand);
      return syntax.isGnuTypeof ? withoutReference(type) : type;
    }
    case 'underlying': {
      const type = resolveType(scope, syntax.of);
      if (isDependent(type)) return opaqueType(scope, syntax);
      return type.kind === 'enum'
        ? type.entity.underlying
        : fail(syntax.at, `'${typeName(type)}' is not an enumeration`);
    }
    case 'qualified':
      if (syntax.type.kind === 'auto' && syntax.type.isDecltypeAuto)
        fail(syntax.at, "'decltype(auto)' must stand alone");
      return addCv(resolveType(scope, syntax.type), (syntax.isConst ? CONST : 0) | (syntax.isVolatile ? VOLATILE : 0));
    case 'pointer':
      return pointerTo(rejectQualifiedFunction(pointee(scope, syntax.to), syntax.at));
    case 'reference': {
      if (syntax.to.kind === 'reference') fail(syntax.at, 'there are no references to references');
      const to = rejectQualifiedFunction(resolveType(scope, syntax.to), syntax.at);
      return to.kind === 'void'
        ? fail(syntax.at, "there are no references to 'void'")
        : referenceTo(to, syntax.isRvalue);
    }
    case 'member-pointer': {
      const owner = unqualified(resolveTypeName(scope, syntax.owner, 'type'));
      if (owner.kind !== 'class' && !isDependent(owner)) fail(syntax.at, `'${typeName(owner)}' is not a class`);
      const to = pointee(scope, syntax.to);
      return to.kind === 'void' ? fail(syntax.at, "no member has the type 'void'") : memberPointerTo(owner, to);
    }
    case 'array':
      return resolveArray(scope, resolveType(scope, syntax.element), syntax.length, syntax.at);
    case 'function':
      return resolveFunctionType(scope, syntax);
  }
}
