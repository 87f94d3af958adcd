// Standard conversions [conv].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { foldInteger } from '../constants';
import { bitWidthOf, comma, convert, make, toPrvalue, zero } from '../expressions/build';
import type { Expression } from '../model/expressions';
import { isDerivedFrom } from '../model/subobjects';
import {
  CONST,
  decayed,
  functionType,
  integerRepresentation,
  isArithmetic,
  isBool,
  type MemberPointerType,
  type PointerType,
  sameUnqualified,
  type Type,
  unqualified,
} from '../model/types';
import { pathToBase } from '../names/access';
import type { Scope } from '../names/scope';
import { asClass, asEnum } from '../symbols';
import { isNumeric, promoted } from '../types/arithmetic';
import { completeClass } from '../types/completeness';
import { warn } from '../unit';
import { type Conversion, CONVERSION, EXACT, PROMOTION, STANDARD } from './conversion';

export function isNullConstant(scope: Scope, expression: Expression): boolean {
  const { type } = expression;
  if (type.kind !== 'integer') return type.kind === 'nullptr';
  if (scope.unit.dialect.year < 2011 && !isInLibrary(expression.at))
    return foldInteger(toPrvalue(scope, expression), scope.unit.constants) === 0n;
  return expression.kind === 'integer' && expression.value === 0n && type.bytes >= 4;
}

export function derivesFrom(derived: Type, base: Type, at: Span): boolean {
  if (derived.kind !== 'class' || base.kind !== 'class' || derived.entity === base.entity) return false;
  completeClass(asClass(derived.entity), at);
  return isDerivedFrom(derived.entity, base.entity);
}

export const isSameOrDerived = (derived: Type, base: Type, at: Span): boolean =>
  sameUnqualified(derived, base) || derivesFrom(derived, base, at);

export const dropsNoexcept = (from: Type, to: Type): boolean =>
  from.kind === 'function' && from.isNoexcept && functionType({ ...from, isNoexcept: false }).key === to.key;

/** From C++20 a pointer or a reference to an array may forget the array's length [conv.qual]. */
export const dropsBound = (scope: Scope, from: Type, to: Type): boolean =>
  from.kind === 'array' &&
  to.kind === 'array' &&
  to.length === undefined &&
  scope.unit.dialect.year >= 2020 &&
  sameUnqualified(from.element, to.element);

function pointees(from: Type, to: Type): [Type, Type] | undefined {
  if (from.kind === 'pointer' && to.kind === 'pointer') return [from.to, to.to];
  if (from.kind === 'array' && to.kind === 'array' && from.length === to.length) return [from.element, to.element];
  return from.kind === 'member-pointer' && to.kind === 'member-pointer' && from.owner.key === to.owner.key
    ? [from.to, to.to]
    : undefined;
}

/** Whether the types differ only in qualifiers, at any level. */
export function areSimilar(a: Type, b: Type): boolean {
  const inner = pointees(a, b);
  return inner ? areSimilar(...inner) : sameUnqualified(a, b);
}

/** [conv.qual]: a qualifier may be added only below an unbroken chain of `const`. */
export function convertsByQualification(from: Type, to: Type, isConstSoFar = true, isTop = true): boolean {
  const inner = pointees(from, to);
  if (!inner) return !isTop && sameUnqualified(from, to);
  const [a, b] = inner;
  if (isTop && dropsNoexcept(a, b)) return true;
  if ((a.cv & ~b.cv) !== 0 || (a.cv !== b.cv && !isConstSoFar)) return false;
  return convertsByQualification(a, b, isConstSoFar && (b.cv & CONST) !== 0, false);
}

export function memberPointerPath(
  scope: Scope,
  derived: Type,
  base: Type,
  at: Span,
  ignoresAccess = false,
): ReturnType<typeof pathToBase> {
  if (derived.kind !== 'class' || base.kind !== 'class') fail(at, 'a pointer to member needs a class');
  const path = pathToBase(scope, derived.entity, base.entity, at, ignoresAccess);
  return path.some(({ isVirtual }) => isVirtual)
    ? fail(at, 'a pointer to member cannot be converted through a virtual base')
    : path;
}

type Step = { rank: number; apply: (value: Expression) => Expression; isExtension?: boolean };

function pointerStep(scope: Scope, source: Expression, from: PointerType, to: PointerType): Step | undefined {
  const { at } = source;
  const relabel = (value: Expression): Expression => convert('reinterpret', value, to);
  if (convertsByQualification(from, to)) return { rank: EXACT, apply: relabel };
  if (source.kind === 'string' && sameUnqualified(from.to, to.to)) {
    const apply = (value: Expression): Expression => {
      warn(scope, at, "a string literal is constant, so it should be a 'const char*'");
      return relabel(value);
    };
    return { rank: EXACT, isExtension: scope.unit.dialect.year >= 2011, apply };
  }
  if ((from.to.cv & ~to.to.cv) !== 0) return undefined;
  if (dropsBound(scope, from.to, to.to)) return { rank: EXACT, apply: relabel };
  if (to.to.kind === 'void') {
    const isAllowed = from.to.kind !== 'function' || scope.unit.dialect.profile.language.functionConvertsToVoidPointer;
    return isAllowed ? { rank: CONVERSION, apply: relabel } : undefined;
  }
  const [derived, base] = [from.to, to.to];
  if (derived.kind !== 'class' || base.kind !== 'class' || !derivesFrom(derived, base, at)) return undefined;
  return {
    rank: CONVERSION,
    apply: (operand) =>
      make({ kind: 'to-base', operand, path: pathToBase(scope, derived.entity, base.entity, at) }, to, at),
  };
}

function memberPointerStep(scope: Scope, from: MemberPointerType, to: MemberPointerType, at: Span): Step | undefined {
  if (convertsByQualification(from, to)) return { rank: EXACT, apply: (value) => convert('reinterpret', value, to) };
  if (!derivesFrom(to.owner, from.owner, at) || !convertsByQualification({ ...from, owner: to.owner }, to))
    return undefined;
  const apply = (operand: Expression): Expression =>
    make(
      {
        kind: 'member-pointer-cast',
        operand,
        path: memberPointerPath(scope, to.owner, from.owner, at),
        towards: 'derived',
      },
      to,
      at,
    );
  return { rank: CONVERSION, apply };
}

function isPromotion(scope: Scope, source: Expression, from: Type, to: Type): boolean {
  if (from.kind === 'float') return from.name === 'float' && to.kind === 'float' && to.name === 'double';
  if (from.kind === 'enum' && asEnum(from.entity).hasFixedType && integerRepresentation(from)?.key === to.key)
    return true;
  return promoted(scope.unit.target, from, bitWidthOf(source)).key === to.key;
}

function stepBetween(scope: Scope, source: Expression, from: Type, to: Type, isDirect: boolean): Step | undefined {
  if (from.key === to.key) return { rank: EXACT, apply: (value) => value };
  if (isBool(to)) {
    const converts =
      isNumeric(from) ||
      from.kind === 'pointer' ||
      from.kind === 'member-pointer' ||
      (from.kind === 'nullptr' && isDirect);
    return converts ? { rank: CONVERSION, apply: (value) => convert('boolean', value, to) } : undefined;
  }
  if (isArithmetic(to)) {
    return isNumeric(from)
      ? {
          rank: isPromotion(scope, source, from, to) ? PROMOTION : CONVERSION,
          apply: (value) => convert('numeric', value, to),
        }
      : undefined;
  }
  if (to.kind !== 'pointer' && to.kind !== 'member-pointer' && to.kind !== 'nullptr') return undefined;
  if (isNullConstant(scope, source)) {
    const isPure = source.kind === 'zero' || source.kind === 'variable' || from.kind === 'integer';
    const nothing = zero(to, source.at);
    return {
      rank: CONVERSION,
      apply: (left) => (isPure ? nothing : comma(left, nothing, source.at)),
    };
  }
  if (from.kind === 'pointer' && to.kind === 'pointer') return pointerStep(scope, source, from, to);
  return from.kind === 'member-pointer' && to.kind === 'member-pointer'
    ? memberPointerStep(scope, from, to, source.at)
    : undefined;
}

/** Between types that are not classes. */
export function standardConversion(
  scope: Scope,
  source: Expression,
  target: Type,
  isDirect = false,
): Conversion | undefined {
  const [from, to] = [decayed(source.type), unqualified(target)];
  const step =
    from.kind === 'class' || from.kind === 'void' ? undefined : stepBetween(scope, source, from, to, isDirect);
  return (
    step && {
      form: STANDARD,
      rank: step.rank,
      from,
      to,
      isExtension: step.isExtension,
      apply: () => step.apply(toPrvalue(scope, source)),
    }
  );
}
