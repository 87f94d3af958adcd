// Explicit conversions [expr.cast] [expr.static.cast] [expr.reinterpret.cast] [expr.const.cast] [expr.dynamic.cast].
import { fail, type Span, unsupported } from '../../syntax/diagnostic';
import type { CastStyle, TypeSyntax } from '../../syntax/tree';
import { implicitConversion } from '../conversions/implicit';
import { directInitialize, initialize } from '../conversions/initialization';
import { areSimilar, derivesFrom, isSameOrDerived, memberPointerPath } from '../conversions/standard';
import { callHook, useDestructor } from '../declarations/uses';
import type { Expression, ExpressionNode } from '../model/expressions';
import { sizeOf } from '../model/layout';
import { typeName } from '../model/type-names';
import {
  CONST,
  decayed,
  integerRepresentation,
  isArithmetic,
  isBool,
  sameUnqualified,
  type Type,
  unqualified,
  withoutReference,
} from '../model/types';
import { pathToBase } from '../names/access';
import type { Scope } from '../names/scope';
import { deduceClass, deducedTemplate } from '../templates/class-deduction';
import { requireComplete } from '../types/completeness';
import { resolveType } from '../types/resolve';
import { slip } from '../unit';
import {
  addressOf,
  boolean,
  computedInteger,
  convert,
  functionAsValue,
  make,
  materialize,
  resultExpression,
  toPrvalue,
  toVoid,
} from './build';
import { describe, type Initializer, type Operand, toExpression } from './operands';

type Cast = (scope: Scope, type: Type, operand: Expression, at: Span, isCStyle: boolean) => Expression | undefined;

const asType = (operand: Expression, type: Type, at: Span): Expression =>
  resultExpression({ kind: 'convert', conversion: 'reinterpret', operand }, type, at);

function dropsQualifiers(from: Type, to: Type): boolean {
  const isNested =
    (from.kind === 'pointer' && to.kind === 'pointer') ||
    (from.kind === 'member-pointer' && to.kind === 'member-pointer');
  return ((from.cv & ~to.cv) !== 0 && to.kind !== 'function') || (isNested && dropsQualifiers(from.to, to.to));
}

/** For a cast to a pointer or a reference: the operand as one, and the types that each side refers to. */
function indirection(
  scope: Scope,
  type: Type,
  operand: Expression,
): { value: Expression; from: Type; to: Type } | undefined {
  if (type.kind === 'reference') return { value: materialize(scope, operand), from: operand.type, to: type.to };
  const from = decayed(operand.type);
  return type.kind === 'pointer' && from.kind === 'pointer'
    ? { value: toPrvalue(scope, operand), from: from.to, to: type.to }
    : undefined;
}

/** Whether an rvalue is cast to an lvalue reference. */
const gainsLvalue = (type: Type, operand: Expression): boolean =>
  type.kind === 'reference' && !type.isRvalue && operand.category !== 'lvalue';

const constCast: Cast = (scope, type, operand, at) => {
  if (!('to' in type) || type.to.kind === 'function' || gainsLvalue(type, operand)) return undefined;
  if (type.kind === 'member-pointer')
    return areSimilar(operand.type, type) ? asType(toPrvalue(scope, operand), type, at) : undefined;
  if (type.kind === 'reference' && operand.category === 'prvalue' && operand.type.kind !== 'class') return undefined;
  const sides = indirection(scope, type, operand);
  return sides && areSimilar(sides.from, sides.to) ? asType(sides.value, type, at) : undefined;
};

const hierarchyCast: Cast = (scope, type, operand, at, isCStyle) => {
  const sides = indirection(scope, type, operand);
  if (!sides || (!isCStyle && dropsQualifiers(sides.from, sides.to))) return undefined;
  const { value, from, to } = sides;
  if (gainsLvalue(type, operand) && !(to.cv === CONST && isSameOrDerived(from, to, at))) return undefined;
  if (type.kind === 'reference' ? sameUnqualified(from, to) : from.kind === 'void' && to.kind !== 'function')
    return asType(value, type, at);
  if (from.kind !== 'class' || to.kind !== 'class') return undefined;
  if (derivesFrom(from, to, at))
    return resultExpression(
      { kind: 'to-base', operand: value, path: pathToBase(scope, from.entity, to.entity, at, isCStyle) },
      type,
      at,
    );
  if (!derivesFrom(to, from, at)) return undefined;
  const path = pathToBase(scope, to.entity, from.entity, at, isCStyle);
  if (path.some(({ isVirtual }) => isVirtual))
    fail(at, `'${typeName(from)}' is a virtual base, so only dynamic_cast can go from it to '${typeName(to)}'`);
  return resultExpression({ kind: 'to-derived', operand: value, path }, type, at);
};

const staticCast: Cast = (scope, type, operand, at, isCStyle) => {
  const from = decayed(operand.type);
  const related = hierarchyCast(scope, type, operand, at, isCStyle);
  if (related) return related;
  if (
    isCStyle &&
    from.kind === 'member-pointer' &&
    type.kind === 'member-pointer' &&
    sameUnqualified(from.to, type.to) &&
    derivesFrom(type.owner, from.owner, at)
  ) {
    const path = memberPointerPath(scope, type.owner, from.owner, at, true);
    return make(
      { kind: 'member-pointer-cast', operand: toPrvalue(scope, operand), path, towards: 'derived' },
      unqualified(type),
      at,
    );
  }
  if (type.kind === 'class') return { ...directInitialize(scope, type, [operand], at), type };
  const converted = implicitConversion(scope, operand, type, { isDirect: true })?.apply();
  if (converted && type.kind === 'reference') return asType(converted, type, at);
  if (converted)
    return converted.kind === 'integer' ? computedInteger(converted.type, converted.value, converted.at) : converted;
  if ((isArithmetic(from) || from.kind === 'enum') && (isArithmetic(type) || type.kind === 'enum')) {
    return convert(isBool(type) ? 'boolean' : 'numeric', toPrvalue(scope, operand), unqualified(type));
  }
  if (
    from.kind !== 'member-pointer' ||
    type.kind !== 'member-pointer' ||
    !sameUnqualified(from.to, type.to) ||
    !derivesFrom(from.owner, type.owner, at)
  )
    return undefined;
  const node: ExpressionNode = {
    kind: 'member-pointer-cast',
    operand: toPrvalue(scope, operand),
    path: memberPointerPath(scope, from.owner, type.owner, at, isCStyle),
    towards: 'base',
  };
  return make(node, unqualified(type), at);
};

const reinterpretCast: Cast = (scope, type, operand, at, isCStyle) => {
  if (type.kind === 'float' || (type.kind === 'reference' && operand.category === 'prvalue')) return undefined;
  const sides = indirection(scope, type, operand);
  if (sides) return isCStyle || !dropsQualifiers(sides.from, sides.to) ? asType(sides.value, type, at) : undefined;
  const from = decayed(operand.type);
  const isToInteger = (from.kind === 'pointer' || from.kind === 'nullptr') && type.kind === 'integer';
  if (isToInteger && type.bytes < sizeOf(from, scope.unit.target))
    fail(at, `a pointer does not fit in '${typeName(type)}'. Use 'std::intptr_t'`);
  const isFromInteger = type.kind === 'pointer' && integerRepresentation(from) !== undefined;
  const keepsKind =
    from.kind === 'member-pointer'
      ? type.kind === from.kind &&
        (type.to.kind === 'function') === (from.to.kind === 'function') &&
        (isCStyle || !dropsQualifiers(from.to, type.to))
      : from.kind !== 'class' && sameUnqualified(from, type);
  return isToInteger || isFromInteger || keepsKind ? asType(toPrvalue(scope, operand), type, at) : undefined;
};

const dynamicCast: Cast = (scope, type, operand, at) => {
  const sides = indirection(scope, type, operand);
  if (!sides || sides.from.kind !== 'class' || dropsQualifiers(sides.from, sides.to)) return undefined;
  const { value, from, to } = sides;
  if (to.kind !== 'class' && (to.kind !== 'void' || type.kind === 'reference')) return undefined;
  requireComplete(scope, from, at, 'use dynamic_cast on');
  if (to.kind === 'class') requireComplete(scope, to, at, 'use dynamic_cast to');
  if (isSameOrDerived(from, to, at)) return staticCast(scope, type, operand, at, false);
  if (gainsLvalue(type, operand)) return undefined;
  if (!from.entity.isPolymorphic)
    fail(at, `dynamic_cast needs a polymorphic class, and '${typeName(from)}' has no virtual function`);
  const onFailure = type.kind === 'reference' ? callHook(scope, 'bad-cast', at) : undefined;
  return resultExpression(
    {
      kind: 'dynamic-cast',
      operand: value,
      from: from.entity,
      to: to.kind === 'class' ? to.entity : undefined,
      onFailure,
    },
    type,
    at,
  );
};

const CASTS: Record<CastStyle, Cast[]> = {
  c: [constCast, staticCast, reinterpretCast],
  static_cast: [staticCast],
  const_cast: [constCast],
  reinterpret_cast: [reinterpretCast],
  dynamic_cast: [dynamicCast],
};

/** GNU: a member function as a plain one, whose first parameter is `this`. */
function functionBehind(scope: Scope, type: Type, pointer: Expression, at: Span): Expression {
  slip(scope, at, `a pointer to a member function is not an address, and cannot become '${typeName(type)}'`);
  const fn = pointer.kind === 'member-address' ? pointer.member : undefined;
  if (fn?.kind !== 'function' || fn.isVirtual || fn.type.result.kind === 'class')
    unsupported(at, 'taking the function out of this pointer to member');
  return asType(addressOf(functionAsValue(fn, at)), type, at);
}

export function analyzeCast(scope: Scope, style: CastStyle, type: Type, operand: Operand, at: Span): Expression {
  const convertsImplicitly = style === 'c' || style === 'static_cast';
  if (convertsImplicitly && type.kind === 'void') return toVoid(scope, toExpression(scope, operand));
  if (
    convertsImplicitly &&
    (operand.kind === 'braced' ||
      (operand.kind === 'overloads' && (type.kind === 'class' || implicitConversion(scope, operand, type))))
  ) {
    return operand.kind === 'braced'
      ? initialize(scope, type, { style: 'list', operands: [operand] }, at)
      : directInitialize(scope, type, [operand], at);
  }
  const value = operand.kind === 'bound' && type.kind === 'pointer' ? operand.pointer : toExpression(scope, operand);
  if (
    type.kind === 'pointer' &&
    value.type.kind === 'member-pointer' &&
    value.type.to.kind === 'function' &&
    style !== 'static_cast'
  )
    return functionBehind(scope, type, value, at);
  for (const cast of CASTS[style]) {
    const result = cast(scope, type, value, at, style === 'c');
    if (result) return result;
  }
  const sides = indirection(scope, type, value);
  const hint =
    sides && style !== 'const_cast' && dropsQualifiers(sides.from, sides.to)
      ? ': only const_cast can remove const'
      : '';
  return fail(
    at,
    `${style === 'c' ? 'a cast' : style} cannot convert ${describe(operand)} to '${typeName(type)}'${hint}`,
  );
}

/** `T(…)` and `T{…}` [expr.type.conv] */
export function analyzeConstruction(scope: Scope, syntax: TypeSyntax, initializer: Initializer, at: Span): Expression {
  const template = deducedTemplate(scope, syntax);
  const type = template ? deduceClass(scope, template, syntax, initializer) : resolveType(scope, syntax);
  const { style, operands } = initializer;
  if (style === 'parenthesized' && operands.length === 1 && operands[0].kind !== 'braced')
    return analyzeCast(scope, 'c', type, operands[0], at);
  const isEmpty = operands.every((each) => each.kind === 'braced' && each.elements.length === 0);
  if (type.kind === 'void' && isEmpty) return toVoid(scope, boolean(scope, true, at));
  const value = initialize(scope, type, initializer, at);
  if (scope.isUnevaluated && type.kind === 'class') useDestructor(scope, type, at);
  if (type.kind === 'reference') return asType(value, type, at);
  return withoutReference(type).kind === 'class' ? { ...value, type, at } : value;
}
